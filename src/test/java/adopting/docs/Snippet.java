package adopting.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@code java} block of the manual. Each is compiled and run, unless a comment on the line above
 * its fence says otherwise:
 *
 * <ul>
 *   <li>{@code <!-- java: continues -->} joins it to the end of the block before it;
 *   <li>{@code <!-- java: compile -->} compiles it without running it;
 *   <li>{@code <!-- java: excerpt PATH -->} checks that its lines stand, in order, in that file;
 *   <li>{@code <!-- java: output -->}, above a block of any other kind, holds lines that the Java
 *       block before it must print.
 * </ul>
 *
 * A block is either statements, which get the usual imports, or a whole class.
 */
record Snippet(String place, String marker, List<String> code, List<String> output) {
  private static final String OPENING = "<!-- java:";

  static List<Snippet> in(Path page) throws IOException {
    List<String> lines = Files.readAllLines(page);
    List<Snippet> snippets = new ArrayList<>();
    int at = 0;
    while (at < lines.size()) {
      String fence = lines.get(at).strip();
      List<String> body = List.of();
      if (fence.startsWith("```")) {
        body = lines.stream().skip(at + 1).takeWhile(line -> !line.strip().equals("```")).toList();
        String marker = at > 0 ? marker(lines.get(at - 1).strip()) : "";
        if (marker.equals("output")) {
          snippets.get(snippets.size() - 1).output().addAll(body);
        } else if (marker.equals("continues")) {
          snippets.get(snippets.size() - 1).code().addAll(body);
        } else if (fence.equals("```java")) {
          String place = page + ":" + (at + 1);
          snippets.add(new Snippet(place, marker, new ArrayList<>(body), new ArrayList<>()));
        }
        at++;
      }
      at += body.size() + 1;
    }
    return snippets;
  }

  private static String marker(String line) {
    return line.startsWith(OPENING) ? line.replace(OPENING, "").replace("-->", "").strip() : "";
  }

  @Override
  public String toString() {
    return place;
  }
}
