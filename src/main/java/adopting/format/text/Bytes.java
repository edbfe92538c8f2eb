package adopting.format.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's content, unzipped and within the size limit, which can be read more than once. */
public final class Bytes implements Closeable {
  private static final int BUFFER = 1 << 16;
  private static final int MAX_IN_MEMORY = 1 << 23;
  private static final Map<String, String> ARCHIVES =
      Map.of("PK\3\4", "zip", "7z\u00bc\u00af", "7z", "(\u00b5/\u00fd", "zstd", "]\0\0", "lzma");

  /** Where a tar archive says what it is. */
  private static final int TAR_MAGIC_OFFSET = 257;

  private final Place place;
  private final byte[] content;
  private final @Nullable FileChannel channel;

  private Bytes(String name, byte[] content, @Nullable FileChannel channel) {
    this.place = new Place(name, 0);
    this.content = content;
    this.channel = channel;
  }

  public static Bytes of(String name, Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new Place(name, 0).error("this is a folder, not a problem file");
    }
    if (Files.isRegularFile(file)) {
      Limit.BYTES.check(Files.size(file), new Place(name, 0));
      return new Bytes(name, new byte[0], FileChannel.open(file)).unpacked();
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return of(name, pipe);
    }
  }

  public static Bytes of(String name, InputStream in) throws IOException {
    return drained(name, in).unpacked();
  }

  /** Drains a stream: a long one into a temporary file, which vanishes when this is closed. */
  private static Bytes drained(String name, InputStream in) throws IOException {
    InputStream limited = new Limited(in, new Place(name, 0));
    byte[] head = limited.readNBytes(MAX_IN_MEMORY);
    if (head.length < MAX_IN_MEMORY) {
      return new Bytes(name, head, null);
    }
    FileChannel spool =
        FileChannel.open(
            Files.createTempFile("adopting", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      OutputStream out = Channels.newOutputStream(spool);
      out.write(head);
      limited.transferTo(out);
      return new Bytes(name, new byte[0], spool);
    } catch (IOException | RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  String name() {
    return place.file();
  }

  /** The content, which is unpacked once since it is read several times. */
  private Bytes unpacked() throws IOException {
    Bytes plain = this;
    try {
      Optional<Compression> packing = Compression.ofMagic(start(Compression.MAGIC_LENGTH));
      if (packing.isPresent()) {
        plain = unpacked(packing.get());
        close();
      }
      plain.refuseArchive();
      return plain;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      plain.close();
      throw e;
    }
  }

  private Bytes unpacked(Compression packing) {
    try (InputStream in = packing.unpack(open())) {
      return drained(name(), in);
    } catch (FileSystemException e) {
      throw place.error("cannot be unpacked into a temporary file: " + e.getMessage(), e);
    } catch (IOException e) {
      throw place.error(packing.describe(e), e);
    }
  }

  private void refuseArchive() throws IOException {
    String start = start(2 * TAR_MAGIC_OFFSET);
    Optional<String> kind =
        ARCHIVES.keySet().stream().filter(start::startsWith).findFirst().map(ARCHIVES::get);
    if (start.startsWith("ustar", TAR_MAGIC_OFFSET) && start.charAt(TAR_MAGIC_OFFSET - 1) == 0) {
      kind = Optional.of("tar");
    }
    if (kind.isPresent()) {
      throw place.error(
          "a "
              + kind.get()
              + " archive is not read; unpack it, or pack one file with gzip, bzip2 or xz");
    } else if (Compression.ofMagic(start).isPresent()) {
      throw place.error("the file is packed twice; unpack it once");
    }
  }

  private String start(int length) throws IOException {
    return new String(open().readNBytes(length), StandardCharsets.ISO_8859_1);
  }

  /** Starts again from the first byte. Any stream opened earlier becomes invalid. */
  InputStream open() throws IOException {
    return channel == null
        ? new ByteArrayInputStream(content)
        : new BufferedInputStream(Channels.newInputStream(channel.position(0)), BUFFER);
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }

  private static final class Limited extends FilterInputStream {
    private final Place place;
    private long count;

    Limited(InputStream in, Place place) {
      super(in);
      this.place = place;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int read = in.read(bytes, from, length);
      count += Math.max(read, 0);
      Limit.BYTES.check(count, place);
      return read;
    }
  }
}
