import java.util.function.Consumer;
import org.overhear.core.node.Event;
import org.overhear.protocols.aodv.api.*;
import org.overhear.protocols.api.*;
import org.overhear.wire.Bytes;
import org.overhear.wire.aodv.*;

/** A defence for AODV: only the destination answers, and it signs its reply. */
public class SignedReplies implements Defence {
  // An extension holds 255 bytes and an RSA-2048 signature has 256, so it goes in two.
  static final int HEAD = 100;
  static final int TAIL = 101;

  @Override public String name() { return "signed-replies"; }
  @Override public String protocol() { return "aodv"; }
  @Override public String summary() { return "Believes only replies that the destination signed."; }

  /** The fields that no relay changes. */
  static byte[] fixedPart(Rrep reply) {
    Rrep bare = new Rrep(0, reply.destination(), reply.sequence(), reply.originator(), reply.lifetime());
    return AodvCodec.encode(bare.withPrefixSize(reply.prefixSize())).toArray();
  }

  @Override
  public Hooks install(Context context) {
    return new AodvHooks() {
      @Override
      public void onNewRequest(Envelope<Rreq> in, Consumer<Envelope<Rreq>> next) {
        next.accept(in.with(in.message().withFlags(in.message().flags() | Rreq.DESTINATION_ONLY)));
      }

      @Override
      public void onAnswer(Answer answer, Consumer<Answer> next) {
        Bytes signature = Bytes.copyOf(context.keys().sign(fixedPart(answer.reply())));
        next.accept(new Answer(answer.request(), answer.reply()
            .with(new Extension(HEAD, signature.slice(0, 32)))
            .with(new Extension(TAIL, signature.slice(32)))));
      }

      @Override
      public void onReply(Envelope<Rrep> in, Consumer<Envelope<Rrep>> next) {
        Rrep reply = in.message();
        Bytes signature = reply.extension(HEAD).orElse(Bytes.EMPTY)
            .concat(reply.extension(TAIL).orElse(Bytes.EMPTY));
        if (context.keys().verify(reply.destination().bits(), fixedPart(reply), signature.toArray())) {
          next.accept(in);
        } else {
          context.node().report(new Event.Accusation(in.from(), "sent a forged reply"));
        }
      }
    };
  }
}
