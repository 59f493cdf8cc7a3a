package org.overhear.testbeds.conform;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.testbeds.Cli;
import org.w3c.dom.Element;

class ConformCommandTest {
  private static final String SEARCH = "# RFC 3561 §6.4: <rings>\n0ms send data to=10.0.0.9\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aFolderIsPlayedAndReportedAsJunitXml() throws Exception {
    write("good.script", SEARCH + "+0ms > rreq ttl=1");
    write("more/a&b.script", SEARCH + "+0ms > rreq ttl<1");
    write("notes.txt", "not a script");
    Path report = folder.resolve("out/report.xml");

    Cli outcome = Cli.run("conform", folder, "--junit", report);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("2 scripts: 1 passed, 1 failed.");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("tests")).isEqualTo("2");
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    Element failure = (Element) suite.getElementsByTagName("failure").item(0);
    assertThat(failure.getAttribute("message"))
        .endsWith("a&b.script:3: rreq at 0ms has ttl=1, expected <1 (RFC 3561 §6.4).");
    assertThat(failure.getTextContent()).contains("0ms 10.0.0.1: > rreq");
  }

  @Test
  void aMistakeInOneScriptStopsAllAndLeavesAnEarlierReport() throws IOException {
    write("a.script", SEARCH + "+0ms > rreq");
    write("b.script", SEARCH + "+0ms > rreq tll=1");
    Path report = write("report.xml", "earlier");

    Cli outcome = Cli.run("conform", folder, "--junit", report);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("b.script:3", "Did you mean \"ttl\"?");
    assertThat(outcome.out()).isEmpty();
    assertThat(report).hasContent("earlier");
  }

  @Test
  void aReportNeverReplacesAScript() throws IOException {
    Path script = write("a.script", SEARCH + "+0ms > rreq");
    assertThat(Cli.run("conform", script, "--junit", script).status()).isEqualTo(2);
    assertThat(script).content().startsWith("# RFC");
  }

  @Test
  void aScriptFromWindowsReadsTheSame() throws IOException {
    Path script = folder.resolve("a.script");
    Files.writeString(script, (SEARCH + "+0ms\t> RREQ\n").replace("\n", "\r\n"), UTF_16);
    assertThat(Cli.run("conform", script, "--json").json().get(0).get("clause").asText())
        .isEqualTo("RFC 3561 §6.4");
  }

  @Test
  void exportedScriptsPlayAndAreNotOverwritten() {
    assertThat(Cli.run("conform", "--match", "aodv/rreq-", "--export", folder).status()).isZero();
    assertThat(Cli.run("conform", folder, "--skip", "truncated").out()).contains("2 passed");
    assertThat(Cli.run("conform", "--match", "aodv/rreq-", "--export", folder).err())
        .contains("exists already");
  }

  @Test
  void aStartCommandThatEndsIsExplained() {
    Cli outcome = Cli.run("conform", "--match", "rip/ports", "--start", "echo no router; exit 3");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("status 3", "no router");
  }

  @Test
  void aStartCommandSeesTheSetUpAndCanDecline() {
    Cli outcome =
        Cli.run("conform", "--match", "keyed-md5", "--start", "echo $OVERHEAR_HMAC_KEYS; exit 77");
    assertThat(outcome.out()).contains("skip", "1:md5:secret");
    assertThat(outcome.status()).as("nothing was shown to conform").isEqualTo(1);
  }
}
