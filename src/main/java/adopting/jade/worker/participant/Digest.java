package adopting.jade.worker.participant;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of a sequence of parts. */
final class Digest {
  private final MessageDigest sha;

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  void add(String part) {
    add(part.getBytes(StandardCharsets.UTF_8));
  }

  void add(byte[] part) {
    sha.update((part.length + ":").getBytes(StandardCharsets.US_ASCII));
    sha.update(part);
  }

  String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
