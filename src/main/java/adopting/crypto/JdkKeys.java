package adopting.crypto;

import adopting.engine.mask.AgentKeys;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.spec.X509EncodedKeySpec;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.KeyGenerator;
import javax.crypto.SecretKey;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** A fresh X25519 key pair. Each shared secret is hashed into the key of an AES counter stream. */
public final class JdkKeys implements AgentKeys {
  private static final String CURVE = "X25519";
  private static final String CIPHER = "AES";
  private static final int BLOCK_BYTES = 16;

  private interface Step<T> {
    T run() throws GeneralSecurityException;
  }

  private final KeyPair pair = run(() -> KeyPairGenerator.getInstance(CURVE).generateKeyPair());

  @Override
  public byte[] publicKey() {
    return pair.getPublic().getEncoded();
  }

  @Override
  public MaskStream sharedWith(byte[] partnerKey) {
    return stream(run(() -> agree(partnerKey)));
  }

  @Override
  public MaskStream own() {
    return stream(run(() -> KeyGenerator.getInstance(CIPHER).generateKey()));
  }

  private SecretKey agree(byte[] partnerKey) throws GeneralSecurityException {
    KeyAgreement agreement = KeyAgreement.getInstance(CURVE);
    agreement.init(pair.getPrivate());
    agreement.doPhase(
        KeyFactory.getInstance(CURVE).generatePublic(new X509EncodedKeySpec(partnerKey)), true);
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(agreement.generateSecret());
    return new SecretKeySpec(digest, 0, BLOCK_BYTES, CIPHER);
  }

  private static MaskStream stream(SecretKey key) {
    Cipher cipher = run(() -> Cipher.getInstance("AES/CTR/NoPadding"));
    return (label, serial, length) ->
        run(
            () -> {
              // The last four bytes count the blocks, of which no array has more.
              byte[] start = ByteBuffer.allocate(BLOCK_BYTES).putInt(label).putLong(serial).array();
              cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(start));
              long[] numbers = new long[length];
              ByteBuffer.wrap(cipher.doFinal(new byte[Long.BYTES * length]))
                  .asLongBuffer()
                  .get(numbers);
              return numbers;
            });
  }

  private static <T> T run(Step<T> step) {
    try {
      return step.run();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(
          "masks need X25519 and AES from this Java runtime: " + e.getMessage(), e);
    }
  }
}
