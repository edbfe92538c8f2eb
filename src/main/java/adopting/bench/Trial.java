package adopting.bench;

/**
 * What makes one run the same as another.
 *
 * @param checksum of the file's bytes, so that an edited file is solved again
 */
record Trial(
    String file, String checksum, Configuration configuration, long seed, String settings) {}
