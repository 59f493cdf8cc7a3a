package org.overhear.testbeds.fuzz.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.dissect.Family;
import org.overhear.wire.dissect.MessageType;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Format;
import org.overhear.wire.layout.Specimens;

/** Changes an input by its fields, by its shape or blindly. */
public final class Mutator {
  /** Leaves room for every header, within the 65,535 bytes of a datagram. */
  private static final int MAX_LENGTH = 8000;

  private static final long[] NOTABLE = {
    0, 1, 2, 3, 4, 15, 16, 17, 20, 24, 32, 64, 127, 128, 255, 256, 3600, 65_535
  };
  private static final List<Address> NOTABLE_ADDRESSES =
      Stream.of("0.0.0.0", "255.255.255.255", "224.0.0.5", "127.0.0.1", "10.0.0.0")
          .map(Address::parse)
          .toList();

  private final RandomGenerator random;
  private final Specimens specimens;
  private final Reshaper reshaper;

  /** A mutator that favours the given addresses. */
  public Mutator(RandomGenerator random, List<Address> addresses) {
    this.random = random;
    specimens = new Specimens(random, addresses);
    reshaper = new Reshaper(specimens);
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  /** Made-up messages of every type in a family, which between them have every field. */
  public List<Bytes> specimens(Family family) {
    List<Bytes> messages = new ArrayList<>();
    for (MessageType type : MessageType.ALL) {
      if (type.family().equals(family)) {
        messages.addAll(type.specimens(specimens));
      }
    }
    return messages;
  }

  /** Mutants of a message. Their checksums are mostly put right, so that they get past them. */
  public Supplier<Bytes> mutants(Family family, Bytes message) {
    List<Field> fields = family.fields(message);
    Supplier<Bytes> sameShape = mutants(message, fields);
    return () -> {
      Bytes changed =
          oneIn(32) ? bounded(reshaper.reshape(family.layout(), fields, message)) : sameShape.get();
      return oneIn(16) ? changed : family.withChecksums(changed);
    };
  }

  /** Mutants of an input. Most differ from it in one or a few of these fields. */
  public Supplier<Bytes> mutants(Bytes input, List<Field> fields) {
    List<Field> leaves = leaves(fields);
    return () -> {
      if (leaves.isEmpty() || oneIn(5)) {
        return bounded(oneIn(3) ? blindly(blindly(input)) : blindly(input));
      }
      Bytes changed = input;
      do {
        changed = field(pick(leaves).in(changed), leaves);
      } while (oneIn(4));
      return changed;
    };
  }

  private static Bytes bounded(Bytes input) {
    return input.slice(0, Math.min(input.length(), MAX_LENGTH));
  }

  /** The fields that have no parts, at any depth. */
  public static List<Field> leaves(List<Field> fields) {
    List<Field> leaves = new ArrayList<>();
    addLeaves(fields, leaves);
    return leaves;
  }

  private static void addLeaves(List<Field> fields, List<Field> leaves) {
    for (Field field : fields) {
      if (field.format().hasParts()) {
        addLeaves(field.parts(), leaves);
      } else {
        leaves.add(field);
      }
    }
  }

  private Bytes field(Field field, List<Field> others) {
    Field other = pick(others);
    if (other.format() == field.format() && other.length() == field.length() && oneIn(3)) {
      return field.replaced(other.bytes());
    }
    if (field.format() == Format.BYTES) {
      return field.replaced(specimens.bytes(field.length()));
    }
    return field.patched(field.format() == Format.ADDRESS ? address().bits() : number(field));
  }

  /** Mostly a favoured address, and otherwise a special one or a stranger's. */
  public Address address() {
    return switch (random.nextInt(6)) {
      case 0 -> pick(NOTABLE_ADDRESSES);
      case 1 -> new Address((int) random.nextLong());
      default -> specimens.address();
    };
  }

  private long number(Field field) {
    long half = field.maximum() >>> 1;
    return switch (random.nextInt(8)) {
      case 0, 1 -> NOTABLE[random.nextInt(NOTABLE.length)];
      case 2, 3 -> field.number() + random.nextInt(-4, 5);
      case 4 -> field.maximum() - random.nextInt(2);
      case 5 -> (oneIn(2) ? 0 : field.number()) + half + random.nextInt(3);
      case 6 -> field.number() ^ (1L << random.nextInt(8 * field.length()));
      default -> random.nextLong();
    };
  }

  private Bytes blindly(Bytes input) {
    if (input.length() < 4) {
      return input.concat(specimens.bytes(random.nextInt(1, 32)));
    }
    int at = random.nextInt(input.length());
    int end = Math.min(input.length(), at + random.nextInt(1, 24));
    return switch (random.nextInt(8)) {
      case 0 -> input.slice(0, at);
      case 1 -> input.slice(0, at).concat(input.slice(end));
      case 2 -> input.slice(0, end).concat(input.slice(at));
      case 3 ->
          input.slice(0, at + 1).concat(specimens.bytes(end - at)).concat(input.slice(at + 1));
      default -> {
        int width = 1 << random.nextInt(3);
        Format order = oneIn(2) ? Format.NUMBER : Format.LITTLE_ENDIAN;
        Field word =
            new Field("", order, input, Math.min(at, input.length() - width), width, -1, List.of());
        yield word.patched(number(word));
      }
    };
  }
}
