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
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file's content, unzipped and within the size limit, which can be read more than once. */
public final class Bytes implements Closeable {
  private static final int BUFFER = 1 << 16;
  private static final int MAX_IN_MEMORY = 1 << 23;
  private static final Map<String, String> ARCHIVES =
      Map.of("PK\3\4", "zip", "BZh9", "bzip2", "\u00fd7zXZ", "xz", "(\u00b5/\u00fd", "zstd");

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
      return new Bytes(name, new byte[0], FileChannel.open(file));
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return of(name, pipe);
    }
  }

  /** Drains a stream: a long one into a temporary file, which vanishes when this is closed. */
  public static Bytes of(String name, InputStream in) throws IOException {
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

  /** Starts again from the first byte. Any stream opened earlier becomes invalid. */
  InputStream open() throws IOException {
    InputStream raw =
        channel == null
            ? new ByteArrayInputStream(content)
            : new BufferedInputStream(Channels.newInputStream(channel.position(0)), BUFFER);
    raw.mark(8);
    String magic = new String(raw.readNBytes(5), StandardCharsets.ISO_8859_1);
    raw.reset();
    for (Map.Entry<String, String> archive : ARCHIVES.entrySet()) {
      if (magic.startsWith(archive.getKey())) {
        throw place.error(
            "a " + archive.getValue() + " archive is not read; unpack it, or use gzip");
      }
    }
    return magic.startsWith("\u001f\u008b")
        ? new Limited(new GZIPInputStream(raw, BUFFER), place)
        : raw;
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
