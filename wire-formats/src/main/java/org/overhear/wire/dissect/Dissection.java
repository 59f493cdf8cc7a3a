package org.overhear.wire.dissect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.FieldReader;
import org.overhear.wire.layout.Fields;
import org.overhear.wire.layout.Layout;

/** What one frame holds. The layers fill it in from the outside, and users only read it. */
public final class Dissection {
  public static final String DATA = "data";
  public static final String FRAGMENT = "fragment";
  public static final String OTHER = "other";
  public static final String MALFORMED = "malformed";

  final List<Field> messageFields = new ArrayList<>();
  String type = OTHER;
  Bytes message = Bytes.EMPTY;
  @Nullable Family family;

  private final List<Field> layers = new ArrayList<>(16);
  private final List<String> notes = new ArrayList<>();
  private boolean reencodes = true;
  private @Nullable MalformedPacket error;

  Dissection() {}

  /** The name under which results count the message, or one of this class's constants. */
  public String type() {
    return type;
  }

  /** The message itself, without envelope or lower layers. */
  public Bytes message() {
    return message;
  }

  /** The family whose port or protocol the message came by, well formed or not. */
  public Optional<Family> family() {
    return Optional.ofNullable(family);
  }

  public List<Field> messageFields() {
    return messageFields;
  }

  /** A group for each layer below the message, the lowest first. */
  public List<Field> layers() {
    return layers;
  }

  /** The message's fields, then a group for each layer below it, the nearest first. */
  public List<Field> fields() {
    List<Field> all = new ArrayList<>(messageFields.size() + layers.size());
    all.addAll(messageFields);
    for (int i = layers.size() - 1; i >= 0; i--) {
      all.add(layers.get(i));
    }
    return all;
  }

  /** The field with this path, or else the first whose path ends with it. */
  public Optional<Field> find(String path) {
    return Fields.find(fields(), path);
  }

  /** Oddities that do not stop decoding, such as wrong checksums. */
  public List<String> notes() {
    return notes;
  }

  /** Whether each layer's codec gives back the bytes that it decoded. */
  public boolean reencodes() {
    return reencodes && error == null;
  }

  /** Why the frame is malformed, with the offset in the frame as captured. */
  public Optional<MalformedPacket> error() {
    return Optional.ofNullable(error);
  }

  /**
   * Adds the fields of a lower layer's header, which is a group. Returns where that ends, or -1.
   */
  int addLayer(Layout header, Bytes source, int start, int end) {
    return new FieldReader(source, start, end, layers).read(header);
  }

  /** Adds the fields of the message, and returns the parts that {@link #check} should get. */
  List<FieldReader.CodedPart> addMessage(Layout layout, Carried part) {
    FieldReader reader = new FieldReader(part.frame(), part.start(), part.end(), messageFields);
    reader.read(layout);
    return reader.codedParts();
  }

  void check(Bytes frame, List<FieldReader.CodedPart> parts) {
    for (FieldReader.CodedPart part : parts) {
      Carried coded = new Carried(frame).inner(part.start(), part.end() - part.start());
      compare(coded.bytes(), coded.decode(part.codec()));
    }
  }

  void note(String note) {
    notes.add(note);
  }

  void noteChecksum(String name, boolean good, long value) {
    if (!good) {
      note((value == 0 ? "zero " : "wrong ") + name);
    }
  }

  <T> void compare(T original, T encoded) {
    reencodes &= original.equals(encoded);
  }

  /** Compares all but the two bytes of a checksum, which is preserved whatever it says. */
  void compareAround(int checksumOffset, Bytes original, Bytes encoded) {
    compare(original.slice(0, checksumOffset), encoded.slice(0, checksumOffset));
    compare(original.slice(checksumOffset + 2), encoded.slice(checksumOffset + 2));
  }

  void reject(MalformedPacket fault) {
    type = MALFORMED;
    error = fault;
  }
}
