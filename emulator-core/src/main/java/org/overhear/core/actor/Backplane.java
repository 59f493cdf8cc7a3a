package org.overhear.core.actor;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.DefaultMessageSizeEstimator;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.ManualIoEventLoop;
import io.netty.channel.MessageSizeEstimator;
import io.netty.channel.local.LocalAddress;
import io.netty.channel.local.LocalChannel;
import io.netty.channel.local.LocalIoHandler;
import io.netty.channel.local.LocalServerChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run's Netty local channels, a pair for each node, on an event loop that the run's own thread
 * turns by hand.
 *
 * <p>A local channel delivers inside the sender's flush. So that no handler is entered while
 * another is running, writes wait here until the current event is over.
 */
public final class Backplane implements AutoCloseable {
  /** Nothing stays queued in a channel, so its count of pending bytes need not be kept. */
  private static final MessageSizeEstimator WEIGHTLESS = new DefaultMessageSizeEstimator(0);

  private final ManualIoEventLoop loop =
      new ManualIoEventLoop(Thread.currentThread(), LocalIoHandler.newFactory());
  private final EventLoopGroup group = loop;
  private final LocalServerChannel server = new LocalServerChannel();
  private final Deque<Channel> accepted = new ArrayDeque<>();
  private final List<Channel> nodeEnds = new ArrayList<>();
  private final List<Parcel> waiting = new ArrayList<>();
  private @Nullable Throwable failure;

  /** The two ends of a node's channel. What one end writes, the other end's reader gets. */
  record Pair(End node, End card) {}

  /** Netty tests each message for several interfaces, which is free while all have one class. */
  private record Parcel(End sender, Object message) {}

  public Backplane() {
    server
        .pipeline()
        .addLast(
            new ChannelInboundHandlerAdapter() {
              @Override
              public void channelRead(ChannelHandlerContext context, Object child) {
                accepted.add((Channel) child);
              }
            });
    settle(group.register(server));
    // Local addresses are shared by the whole JVM. ANY picks one that no other run has.
    settle(server.bind(LocalAddress.ANY));
  }

  Pair connect() {
    Channel nodeEnd = new LocalChannel();
    settle(group.register(nodeEnd));
    // Netty's own ephemeral addresses are 32-bit hashes, which collide in a large network.
    LocalAddress address = new LocalAddress(server.localAddress().id() + "-" + nodeEnds.size());
    nodeEnds.add(nodeEnd);
    ChannelFuture connected = nodeEnd.connect(server.localAddress(), address);
    loop.runNow();
    Channel cardEnd = accepted.remove();
    settle(group.register(cardEnd));
    settle(connected);
    return new Pair(new End(nodeEnd), new End(cardEnd));
  }

  private void settle(ChannelFuture operation) {
    loop.runNow();
    operation.syncUninterruptibly();
  }

  /** Carries every waiting message, and those that they give rise to, in order. */
  public void flush() {
    for (int i = 0; i < waiting.size() && failure == null; i++) {
      Parcel parcel = waiting.get(i);
      parcel.sender.carry(parcel);
    }
    waiting.clear();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failure);
    }
  }

  @Override
  public void close() {
    nodeEnds.forEach(end -> settle(end.close()));
    settle(server.close());
  }

  /** One end of a channel, and the only handler in its pipeline. */
  final class End extends ChannelInboundHandlerAdapter {
    private final ChannelHandlerContext context;
    private final ChannelPromise unwatched;
    private Consumer<Object> reader = message -> {};

    private End(Channel channel) {
      channel.config().setMessageSizeEstimator(WEIGHTLESS);
      context = channel.pipeline().addLast("reader", this).lastContext();
      unwatched = channel.voidPromise();
    }

    void readBy(Consumer<Object> newReader) {
      reader = newReader;
    }

    void write(Object message) {
      waiting.add(new Parcel(this, message));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A void promise fails through exceptionCaught.
    private void carry(Parcel parcel) {
      context.writeAndFlush(parcel, unwatched);
    }

    @Override
    public void channelRead(ChannelHandlerContext unused, Object parcel) {
      reader.accept(((Parcel) parcel).message);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext unused, Throwable cause) {
      // Netty would only log it.
      failure = failure == null ? cause : failure;
    }
  }
}
