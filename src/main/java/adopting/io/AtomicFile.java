package adopting.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that replaces its target only once it is complete. Closing it without {@link #commit()}
 * leaves the old file whole, and nothing else behind. A symbolic link is written through, and a
 * device or pipe, which cannot be replaced, is written directly.
 */
public final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final OutputStream stream;
  private final Writer writer;

  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile(Path target, Path temporary, StandardOpenOption mode) throws IOException {
    this.target = target;
    this.temporary = temporary;
    this.channel = FileChannel.open(temporary, mode, StandardOpenOption.WRITE);
    this.stream =
        new KeptOpen(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
    this.writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }

  /** Starts a file. The exception's message says, for the user, why it cannot be written. */
  public static AtomicFile open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("cannot write " + file + ": it is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return new AtomicFile(file, file, StandardOpenOption.WRITE);
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw new IOException("cannot write " + file + ": there is no folder " + folder);
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException("cannot write " + file + ": it is read-only");
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    try {
      Path temporary = target.resolveSibling(".adopting-" + unique + ".tmp");
      return new AtomicFile(target, temporary, StandardOpenOption.CREATE_NEW);
    } catch (AccessDeniedException e) {
      throw new IOException("cannot write " + file + ": permission denied", e);
    }
  }

  /** A path that is equal for any two names of one target, whether or not it exists yet. */
  public static Path identity(Path file) throws IOException {
    return Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
  }

  /** Replaces a file with UTF-8 text, unless {@code content} throws. */
  public static void write(Path file, Content content) throws IOException {
    try (AtomicFile atomic = open(file)) {
      content.writeTo(atomic.writer());
      atomic.commit();
    }
  }

  /** Takes bytes, buffered. Closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Takes text, buffered, for UTF-8. */
  public Writer writer() {
    return writer;
  }

  /** Puts what was written in the target's place, with the target's permissions. */
  public void commit() throws IOException {
    writer.close();
    if (!temporary.equals(target)) {
      channel.force(false);
      channel.close();
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (!temporary.equals(target)) {
      Files.deleteIfExists(temporary);
    }
  }

  /** Lets encoders that close their stream finish before the file is forced to disk. */
  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      out.write(bytes, from, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
