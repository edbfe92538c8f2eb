package adopting.format.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The ways in which a problem file may be packed. */
public enum Compression {
  GZIP(".gz"),
  BZIP2(".bz2"),
  XZ(".xz");

  /** The bytes that tell every kind apart. */
  static final int MAGIC_LENGTH = 10;

  private static final int BUFFER = 1 << 16;

  /** Twice what {@code xz -9} needs. A header could otherwise ask for gigabytes. */
  private static final int MAX_XZ_KILOBYTES = 129 << 10;

  private static final int XZ_PRESET = 3;

  private final String extension;

  Compression(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  public static Optional<Compression> ofFileName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(each -> lower.endsWith(each.extension)).findFirst();
  }

  /** A file's name as it would be once unpacked. */
  public static String withoutExtension(String name) {
    return name.substring(
        0, name.length() - ofFileName(name).map(kind -> kind.extension.length()).orElse(0));
  }

  /** The kind of a file that starts with these bytes, each given as one character. */
  static Optional<Compression> ofMagic(String start) {
    if (start.startsWith("\u001f\u008b")) {
      return Optional.of(GZIP);
    } else if (start.startsWith("\u00fd7zXZ")) {
      return Optional.of(XZ);
    }
    // A problem's name may start with BZh too. What follows here is a block, or the end.
    boolean bzip2 =
        start.startsWith("BZh")
            && (start.startsWith("1AY&", 4) || start.startsWith("\u0017rE8", 4));
    return bzip2 ? Optional.of(BZIP2) : Optional.empty();
  }

  /** Unpacks all the members of a file, one after the other. */
  InputStream unpack(InputStream packed) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPInputStream(packed, BUFFER);
      case BZIP2 -> Libraries.unpackBzip2(packed);
      case XZ -> Libraries.unpackXz(packed);
    };
  }

  public OutputStream pack(OutputStream target) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPOutputStream(target);
      case BZIP2 -> Libraries.packBzip2(target);
      case XZ -> Libraries.packXz(target);
    };
  }

  /** Why unpacking failed. */
  String describe(IOException failure) {
    return this == XZ && Libraries.needsMemory(failure)
        ? "the xz file needs over 128 MB to unpack; pack it again with `xz -9` or less"
        : "the " + name().toLowerCase(Locale.ROOT) + " file is damaged or cut short";
  }

  /** A separate class, so that reading a plain file loads neither library. */
  private static final class Libraries {
    static InputStream unpackBzip2(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(packed, true);
    }

    static InputStream unpackXz(InputStream packed) throws IOException {
      return new XZInputStream(packed, MAX_XZ_KILOBYTES);
    }

    static OutputStream packBzip2(OutputStream target) throws IOException {
      return new BZip2CompressorOutputStream(new BufferedOutputStream(target));
    }

    static OutputStream packXz(OutputStream target) throws IOException {
      return new XZOutputStream(target, new LZMA2Options(XZ_PRESET));
    }

    static boolean needsMemory(IOException failure) {
      return failure instanceof MemoryLimitException;
    }
  }
}
