package org.overhear.testbeds.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.run.Catalogue;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.command.PluginOption;
import org.overhear.testbeds.output.Terminal;
import org.overhear.testbeds.study.StudyFile;
import org.overhear.testbeds.study.Sweep;

class ReproduceTest {
  @TempDir private Path folder;

  @Test
  void everyShippedStudyIsSoundInBothForms() throws IOException {
    StringWriter warnings = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(warnings), new PrintWriter(warnings), false);
    for (Path file : Shipped.copy(Shipped.ALL, folder)) {
      StudyFile written = StudyFile.read(file, terminal::warn);
      for (StudyFile form : List.of(written, written.quick())) {
        new Sweep(form.study(), new PluginOption(), folder, terminal);
      }
    }
    assertThat(warnings.toString()).isEmpty();
  }

  @Test
  void theMatricesLeaveNothingOut() throws IOException {
    Catalogue catalogue = Catalogue.builtIn();
    for (String name : Shipped.MATRICES) {
      String protocol = name.substring("matrix-".length());
      assertThat(Files.readString(Shipped.copy(List.of(name), folder).get(0)))
          .contains(
              catalogue.attacks(protocol).stream()
                  .map(attack -> " " + attack.name() + ":")
                  .toList())
          .contains(catalogue.defences(protocol).stream().map(Component::name).toList());
    }
  }

  @Test
  void aVerdictFollowsAnEditedCopy() throws IOException {
    Cli.run("reproduce", "dri", "--copy", folder);
    Path study = folder.resolve("dri.yaml");
    JsonNode claim = Cli.run("reproduce", study, "--seeds", "1..3", "--json").json().path(0);
    assertThat(claim.fieldNames())
        .toIterable()
        .startsWith("study", "claim", "published", "measured", "ci95", "verdict");
    assertThat(claim.path("verdict").asText()).isEqualTo("reproduced");

    Files.writeString(study, Files.readString(study).replace("is: 2", "is: 3"));
    assertThat(
            Cli.run("reproduce", study, "--seeds", "1..3", "--json")
                .json()
                .at("/0/verdict")
                .asText())
        .isEqualTo("not reproduced");
    assertThat(Cli.run("reproduce", "dri", "--copy", folder).status()).isEqualTo(2);
    assertThat(study).content().contains("is: 3");
  }
}
