package org.overhear.testbeds.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.overhear.testbeds.Cli;
import org.overhear.testbeds.Outside;

/** Holds {@code decode} against tshark, on captures from ns-3, BIRD, routers and radios. */
@Tag("external")
class RealCapturesTest {
  /** Each of tshark's fields, and ours that hold its values. The first that is there counts. */
  private static final Map<String, String[]> SAME =
      pairs(
          """
          eth.dst=ethernet.receiver eth.src=ethernet.transmitter eth.type=ethernet.ether_type
          wlan.fc.type=wlan.type wlan.fc.subtype=wlan.subtype wlan.fc.retry=wlan.retry
          wlan.duration=wlan.duration wlan.ra=wlan.receiver wlan.ta=wlan.transmitter
          wlan.seq=wlan.sequence ip.src=ip.source ip.dst=ip.destination ip.ttl=ip.ttl ip.id=ip.id
          ip.len=ip.length ip.proto=ip.protocol ip.dsfield=ip.tos ip.checksum=ip.checksum
          udp.srcport=udp.source_port udp.dstport=udp.destination_port udp.length=udp.length
          udp.checksum=udp.checksum
          aodv.type=type aodv.flags=flags aodv.flags.rreq_join=join aodv.hopcount=hops
          aodv.flags.rreq_gratuitous=gratuitous aodv.flags.rreq_destinationonly=destination_only
          aodv.flags.rreq_unknown=unknown_sequence aodv.flags.rrep_ack=ack_required
          aodv.flags.rerr_nodelete=no_delete aodv.prefix_sz=prefix_size aodv.rreq_id=id
          aodv.dest_ip=destination aodv.orig_ip=originator aodv.orig_seqno=originator_sequence
          aodv.dest_seqno=destination_sequence|sequence|destinations.sequence aodv.lifetime=lifetime
          aodv.destcount=count aodv.unreach_dest_ip=destinations.destination
          rip.command=command rip.version=version rip.family=entries.family rip.ip=entries.address
          rip.route_tag=entries.tag rip.netmask=entries.mask rip.next_hop=entries.next_hop
          rip.metric=entries.metric rip.auth.type=auth_type rip.digest_offset=trailer_offset
          rip.key_id=key_id rip.auth_data_len=digest_length rip.seq_num=sequence
          ospf.version=version ospf.msg=type ospf.packet_length=length ospf.srcrouter=router
          ospf.area_id=area ospf.checksum=checksum ospf.auth.type=auth_type
          ospf.auth.crypt.key_id=key_id ospf.auth.crypt.seq_nbr=auth_sequence
          ospf.auth.crypt.data=digest ospf.hello.network_mask=mask
          ospf.hello.hello_interval=hello_interval ospf.hello.router_priority=priority
          ospf.hello.router_dead_interval=dead_interval ospf.hello.active_neighbor=neighbours
          ospf.hello.designated_router=designated_router
          ospf.hello.backup_designated_router=backup_router ospf.db.interface_mtu=mtu
          ospf.dbd=flags ospf.dbd.i=initial ospf.dbd.m=more ospf.dbd.ms=master
          ospf.db.dd_sequence=sequence ospf.ls.number_of_lsas=count ospf.lsa=lsas.type|requests.type
          ospf.link_state_id=requests.id ospf.advrouter=lsas.advertiser|requests.advertiser
          ospf.lsa.age=lsas.age ospf.lsa.id=lsas.id ospf.lsa.seqnum=lsas.sequence
          ospf.lsa.chksum=lsas.checksum ospf.lsa.length=lsas.length
          ospf.lsa.router.linktype=lsas.links.type ospf.lsa.router.linkid=lsas.links.id
          ospf.lsa.router.linkdata=lsas.links.data ospf.lsa.router.metric0=lsas.links.metric
          ospf.lsa.network.attchrtr=lsas.routers ospf.metric=lsas.metric
          ospf.lsa.asext.fwdaddr=lsas.forwarding ospf.lsa.asext.extrttag=lsas.tag
          ospf.lls.checksum=lls.checksum ospf.lls.ext.options=lls.tlvs.extended_options
          ospf.v2.lls.sequence_number=lls.tlvs.auth_sequence ospf.v2.lls.auth_data=lls.tlvs.digest
          """);

  private static Map<String, String[]> pairs(String text) {
    Map<String, String[]> pairs = new LinkedHashMap<>();
    for (String pair : text.strip().split("\\s+")) {
      pairs.put(pair.split("=")[0], pair.split("=")[1].split("\\|"));
    }
    return pairs;
  }

  static List<Path> captures() throws IOException {
    List<Path> captures = new ArrayList<>();
    for (String folder : List.of("samples/captures", "peers/captures")) {
      try (Stream<Path> files = Files.list(Outside.shared(folder))) {
        files
            .filter(file -> file.toString().matches(".*\\.p?cap(ng)?"))
            .sorted()
            .forEach(captures::add);
      }
    }
    return captures;
  }

  @ParameterizedTest
  @MethodSource("captures")
  void typesAndFieldsAgreeWithTsharkAndEveryFrameReencodes(Path capture) throws IOException {
    List<String> names = new ArrayList<>(SAME.keySet());
    names.addAll(List.of("frame.protocols", "frame.time_epoch", "wlan.fc.type_subtype"));
    List<Map<String, List<String>>> theirs = Tshark.fields(capture, names);
    String output = Cli.run("decode", capture, "--json").out();
    List<JsonNode> ours = Tshark.lines(output);
    List<String> lines = output.lines().toList();
    assertThat(ours).hasSameSizeAs(theirs);
    for (int i = 0; i < ours.size(); i++) {
      Map<String, List<String>> frame = theirs.get(i);
      assertThat(ours.get(i).get("type").asText()).as(lines.get(i)).isEqualTo(type(frame));
      assertThat(lines.get(i)).contains("\"reencodes\":true");
      frame
          .get("frame.time_epoch")
          .forEach(time -> assertThat(output).contains("\"time\":" + time));
      compare(frame, Tshark.values(ours.get(i)), lines.get(i));
    }
  }

  private static void compare(
      Map<String, List<String>> theirs, Map<String, List<String>> ours, String line) {
    boolean quotes = theirs.get("frame.protocols").get(0).contains(":icmp:ip");
    SAME.forEach(
        (name, paths) -> {
          List<String> expected = theirs.get(name);
          List<String> actual =
              Stream.of(paths)
                  .filter(ours::containsKey)
                  .findFirst()
                  .map(ours::get)
                  .orElse(List.of());
          if (quotes && name.matches("(ip|udp)\\..*")) {
            // tshark goes on into the datagram that an ICMP error quotes.
            expected = expected.subList(0, name.startsWith("ip") ? 1 : 0);
          } else if (name.equals("rip.family")) {
            // It also takes the end of a long HMAC for one more entry.
            expected = expected.stream().filter(family -> !family.equals("65535")).toList();
          }
          if (!expected.isEmpty()) {
            assertThat(actual).as("%s in %s", name, line).isEqualTo(expected);
          }
        });
  }

  private static String type(Map<String, List<String>> frame) {
    String protocols = frame.get("frame.protocols").get(0);
    if (protocols.endsWith(":udp:aodv")) {
      String reply = frame.get("wlan.ra").contains("ff:ff:ff:ff:ff:ff") ? "hello" : "rrep";
      return List.of("rreq", reply, "rerr", "rrep-ack").get(number(frame, "aodv.type") - 1);
    } else if (protocols.endsWith(":udp:rip")) {
      return number(frame, "rip.command") == 1 ? "rip-request" : "rip-response";
    } else if (protocols.endsWith(":ospf")) {
      return "ospf-"
          + List.of("hello", "dbd", "lsr", "lsu", "lsack").get(number(frame, "ospf.msg") - 1);
    } else if (protocols.endsWith("wlan")) {
      return Map.of(0x1B, "rts", 0x1C, "cts", 0x1D, "ack")
          .getOrDefault(number(frame, "wlan.fc.type_subtype"), "other");
    }
    return protocols.endsWith("llc:ip:udp:data") ? "data" : "other";
  }

  private static int number(Map<String, List<String>> frame, String name) {
    return Integer.parseInt(frame.get(name).get(0));
  }

  @Test
  void aRoutersPasswordAndKeyedMd5AreAuthentic() throws IOException {
    Path capture = Outside.shared("samples/captures/ripv2_auth.pcap");
    List<JsonNode> lines =
        Tshark.lines(Cli.run("decode", capture, "--json", "--key", "45:abcdefghijklmnop").out());
    assertThat(lines.subList(0, 4)).allMatch(line -> line.get("authentic").asBoolean());
  }
}
