package org.overhear.testbeds.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.play.Verdict;
import org.overhear.testbeds.conform.script.ScriptReader;
import org.overhear.testbeds.input.BadInput;

/** Every kind of check can fail, and says how. In these tables a semicolon ends a line. */
class LanguageTest {
  private static final Player PLAYER = new Player(Catalogue.builtIn());
  private static final String SEARCH = "# RFC 3561 §6.4: rings;0ms send data to=10.0.0.9;";

  private static Verdict play(String lines) {
    return PLAYER.play(ScriptReader.read("x.script", lines.replace(';', '\n')));
  }

  @Test
  void aScriptNeedsNoSetUp() {
    Verdict verdict =
        play(
            """
            # RFC 3561 §6.4: an unanswered search widens its ring.
            0ms     send data to=10.0.0.9
            +0ms    > RREQ destination=10.0.0.9 ttl=1
            +240ms  > RREQ destination=10.0.0.9 ttl=3
            +20ms   < RREP from=10.0.0.2 destination=10.0.0.9 sequence=7 hops=1
            +0ms    expect route 10.0.0.9 via=10.0.0.2 hops=2
            """);
    assertThat(verdict.status()).isEqualTo(Verdict.Status.PASSED);
  }

  @Test
  void aFailureNamesScriptLineFieldBothValuesAndClause() {
    assertThat(play(SEARCH + "+0ms > rreq;+240ms > rreq ttl=2").message())
        .isEqualTo("x.script:4: rreq at 240ms has ttl=3, expected 2 (RFC 3561 §6.4).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +200ms > rreq ttl=3              | rreq ttl=3 came at 240ms, expected at 200ms
          +300ms..400ms > rreq ttl=3       | came at 240ms, expected from 300ms to 400ms
          +0ms > rerr                      | no rerr came
          +0ms > rreq;+0ms > rreq ttl=1    | no rreq came
          +0ms > rreq ttl>1                | ttl=1, expected >1
          +0ms > rreq ttl>=2               | ttl=1, expected >=2
          +0ms > rreq ttl<1                | ttl=1, expected <1
          +0ms > rreq ttl<=0               | ttl=1, expected <=0
          +0ms > rreq ttl!=1               | ttl=1, expected !=1
          +0ms > rreq ttl=2..9             | ttl=1, expected 2..9
          +0ms > rreq hex=02*              | expected 02*
          +0ms > rreq hex=01..             | expected 01..
          +0ms > rreq hello_interval=*     | no hello_interval
          +0ms > rreq id=?a;240ms > rreq id=$a+2 | id=2, expected 3
          240ms > rreq;0ms..1s >> rreq ttl=1 | came before the previous match
          +1ms..1s no rreq                 | came at 240ms, expected no rreq from 1ms to 1000ms
          +0ms no packet                   | came at 0ms
          0ms..700ms count 2 rreq          | came 3 times
          +0ms expect route 10.0.0.9       | there is no such route
          +0ms expect accusation 10.0.0.2  | no accusation came
          1ms < hello;+0ms expect route 10.0.0.2 hops=2 | hops=1, expected 2
          1ms < hello;+0ms..1s no route    | the table has [route to=10.0.0.2
          1ms < data destination=10.0.0.7;+0ms > rerr destinations{destination=10.0.0.6} | no destinations{destination=10.0.0.6}
          """)
  void failuresSayWhatDiffered(String steps, String message) {
    Verdict verdict = play(SEARCH + steps);
    assertThat(verdict.status()).isEqualTo(Verdict.Status.FAILED);
    assertThat(verdict.message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0ms no rreq hosp=1               | :1: rreq has no field "hosp". Did you mean "hops"?
          0ms no rreq sequence=1           | :1: rreq has no field "sequence"
          0ms no rreq destination=10.0.0   | :1: "10.0.0" is not an address
          0ms no rreq hops=many            | :1: hops is a whole number
          0ms no rreq hops>1..5            | :1: "1..5" is not a whole number
          0ms intercept rreq to<10.0.0.2   | :1: "10.0.0.2" is not a whole number
          0ms > rreqq                      | Did you mean "rreq"?
          0ms expcet route                 | Did you mean "expect"?
          5 > rreq                         | :1:
          2s..1s > rreq                    | ends before it starts
          0s..1s < rreq                    | only a check can have a window
          0ms < rreq hops=256              | :1: hops is at most 255
          0ms < rreq hops = 1              | is not NAME=VALUE
          0ms < rreq hops=1 hops=2         | given twice
          0ms < rreq id=$a                 | $a has no value yet
          0ms < raw hex=012                | not bytes in hex
          0ms < ip hex=45                  | no IPv4 datagram
          0ms < copy first                 | no packet is kept as "first"
          0ms < rerr destinations{sequence=1 | a closing }
          0ms 10.0.0.2: reboot             | Add "peer 10.0.0.2"
          2s wait;1s reboot                | :2: 1000ms has passed
          0ms wait;protocol aodv           | :2: a step starts with a time
          protocl aodv;0ms wait            | Did you mean "protocol"?
          protocol aodv helo=true;0ms wait | Did you mean "hello"?
          seed 1;defence nope;0ms wait     | :2:
          peer 192.0.2.1;0ms wait          | cannot be a node
          protocol aodv                    | there are no steps
          """)
  void mistakesAreRefusedWithTheirPlace(String script, String message) {
    assertThatThrownBy(() -> play(script))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("x.script")
        .hasMessageContaining(message);
  }

  @Test
  void aPeersPacketCanBeInterceptedAlteredAndHandedOn() {
    Verdict verdict =
        play(
            """
            peer 10.0.0.2
            link 10.0.0.1 10.0.0.2
            0ms   10.0.0.2: intercept rreq
            +0ms  10.0.0.2: send data to=10.0.0.1
            +0ms  10.0.0.2: > rreq as=request
            +10ms no route
            +0ms  < copy request hops=4
            +0ms  expect route 10.0.0.2
            +0ms..1ms expect delivery source=10.0.0.2
            """);
    assertThat(verdict.message()).isEmpty();
  }
}
