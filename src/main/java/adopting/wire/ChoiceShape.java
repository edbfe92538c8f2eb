package adopting.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shape of a sealed interface: one of the records that it permits, directly or not. */
public final class ChoiceShape extends Shape {
  private volatile @Nullable List<RecordShape> cases;

  ChoiceShape(Class<?> type) {
    super(Kind.CHOICE, type, null);
  }

  public List<RecordShape> cases() {
    List<RecordShape> known = cases;
    if (known == null) {
      Map<Integer, RecordShape> byTag = new LinkedHashMap<>();
      collect(type(), byTag);
      known = List.copyOf(byTag.values());
      cases = known;
    }
    return known;
  }

  RecordShape caseTagged(int tag) throws MalformedContentException {
    for (RecordShape shape : cases()) {
      if (shape.tag() == tag) {
        return shape;
      }
    }
    throw new MalformedContentException(
        "no " + hyphenate(type().getSimpleName()) + " has the tag " + tag);
  }

  private static void collect(Class<?> type, Map<Integer, RecordShape> byTag) {
    for (Class<?> permitted : type.getPermittedSubclasses()) {
      if (permitted.isSealed()) {
        collect(permitted, byTag);
      } else if (permitted.isRecord() && of(permitted) instanceof RecordShape shape) {
        RecordShape clash = byTag.put(shape.tag(), shape);
        if (clash != null && clash.type() != permitted) {
          throw new IllegalStateException(
              clash.type() + " and " + permitted + " have the same tag; rename the newer one");
        }
      }
    }
  }
}
