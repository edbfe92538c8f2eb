package adopting.format;

import adopting.format.text.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Where a problem is read from, and the name by which errors call it. Immutable. */
public final class Source {
  private final String name;
  private final Opener opener;
  private final Optional<Format> format;

  private interface Opener {
    Bytes open(String name) throws IOException;
  }

  private Source(String name, Opener opener, Optional<Format> format) {
    this.name = name;
    this.opener = opener;
    this.format = format;
  }

  /** A file, which may be packed with gzip, bzip2 or xz. */
  public static Source file(Path path) {
    return new Source(path.toString(), name -> Bytes.of(name, path), Optional.empty());
  }

  /** The bytes of a file, packed or not. Reading drains the stream and leaves it open. */
  public static Source stream(String name, InputStream in) {
    return new Source(name, shown -> Bytes.of(shown, in), Optional.empty());
  }

  /** The text of a file. */
  public static Source text(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Source(
        name, shown -> Bytes.of(shown, new ByteArrayInputStream(bytes)), Optional.empty());
  }

  /** A copy that is read in this format, instead of the one that its content suggests. */
  public Source as(Format stated) {
    return new Source(name, opener, Optional.of(stated));
  }

  /** The name that errors give. */
  public String name() {
    return name;
  }

  Optional<Format> format() {
    return format;
  }

  Bytes open() throws IOException {
    return opener.open(name);
  }
}
