// ns-3.37 baseline: AODV workloads, DCF saturation and hidden terminals.
#include <ns3/aodv-helper.h>
#include <ns3/arp-cache.h>
#include <ns3/constant-position-mobility-model.h>
#include <ns3/core-module.h>
#include <ns3/internet-stack-helper.h>
#include <ns3/ipv4-interface.h>
#include <ns3/ipv4-l3-protocol.h>
#include <ns3/ipv4-static-routing-helper.h>
#include <ns3/network-module.h>
#include <ns3/ns2-mobility-helper.h>
#include <ns3/propagation-delay-model.h>
#include <ns3/propagation-loss-model.h>
#include <ns3/seq-ts-header.h>
#include <ns3/udp-socket-factory.h>
#include <ns3/wifi-mac.h>
#include <ns3/wifi-net-device.h>
#include <ns3/wifi-psdu.h>
#include <ns3/yans-wifi-channel.h>
#include <ns3/yans-wifi-helper.h>

#include <sys/resource.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <deque>
#include <filesystem>
#include <fstream>

using namespace ns3;

namespace
{
constexpr double RANGE_M = 250;
constexpr uint16_t FIRST_PORT = 40000;

struct Options
{
    std::string mode, workload, pcap;
    double duration = 0;
    unsigned seed = 1, stations = 1;
    int pcapNode = -1;
    bool rts = false, plainDlt = false, checksums = false, hello = true, feedback = true;
    bool progress = false;
} opt;

struct
{
    unsigned long sent, delivered, duplicates, rreq, rrep, hello, rerr, rrepAck, dataHops;
    unsigned long frames, rts, cts, ack, unicast, broadcast, dropRetry, dropLifetime, dropFull;
    std::vector<double> delaysMs;
} count{};

[[noreturn]] void Fail(const std::string& message)
{
    std::fprintf(stderr, "%s\n", message.c_str());
    std::exit(2);
}

void Parse(int argc, char** argv)
{
    const std::string usage =
        "usage: run aodv WORKLOAD --duration S [--no-hello] [--no-link-feedback] [--progress] [common]\n"
        "       run dcf --stations N [--duration S] [common]\n"
        "       run hidden [--duration S] [common]\n"
        "common: [--seed N] [--rts] [--pcap DIR [--pcap-node I] [--dlt105]] [--checksums]";
    opt.mode = argc > 1 ? argv[1] : "";
    try
    {
        for (int i = 2; i < argc; i++)
        {
            std::string a = argv[i];
            auto value = [&] { return ++i < argc ? std::string(argv[i]) : (Fail(usage), ""); };
            if (a == "--duration") opt.duration = std::stod(value());
            else if (a == "--seed") opt.seed = std::stoul(value());
            else if (a == "--stations") opt.stations = std::stoul(value());
            else if (a == "--pcap") opt.pcap = value();
            else if (a == "--pcap-node") opt.pcapNode = std::stoi(value());
            else if (a == "--rts") opt.rts = true;
            else if (a == "--dlt105") opt.plainDlt = true;
            else if (a == "--checksums") opt.checksums = true;
            else if (a == "--progress") opt.progress = true;
            else if (a == "--no-hello") opt.hello = false;
            else if (a == "--no-link-feedback") opt.feedback = false;
            else if (a[0] != '-' && opt.workload.empty()) opt.workload = a;
            else Fail(usage);
        }
    }
    catch (const std::logic_error&)
    {
        Fail(usage);
    }
    if (opt.mode == "hidden") opt.stations = 2;
    if (opt.mode == "dcf" || opt.mode == "hidden")
    {
        if (opt.duration == 0) opt.duration = 30;
    }
    else if (opt.mode != "aodv" || opt.workload.empty()) Fail(usage);
    if (!(opt.duration > 0) || opt.stations < 1 || opt.stations > 65000) Fail(usage);
}

Ipv4Address AddressOf(unsigned node)
{
    return Ipv4Address((10u << 24) + node + 1);
}

void OnFrame(WifiConstPsduMap psdus, WifiTxVector, double)
{
    const WifiMacHeader& h = psdus.begin()->second->GetHeader(0);
    count.frames++;
    ++(h.IsRts() ? count.rts : h.IsCts() ? count.cts : h.IsAck() ? count.ack
       : h.GetAddr1().IsGroup() ? count.broadcast : count.unicast);
}

void OnDrop(WifiMacDropReason why, Ptr<const WifiMpdu>)
{
    ++(why == WIFI_MAC_DROP_REACHED_RETRY_LIMIT ? count.dropRetry
       : why == WIFI_MAC_DROP_EXPIRED_LIFETIME ? count.dropLifetime : count.dropFull);
}

// Classifies each packet handed to the MAC: once per hop, MAC retries excluded.
void OnPacket(Ptr<const Packet> packet)
{
    constexpr int IP = 8, UDP = IP + 20, AODV = UDP + 8;
    uint8_t b[AODV + 16] = {};
    packet->CopyData(b, sizeof b);
    if (b[IP + 9] != 17) return;
    if ((b[UDP + 2] << 8 | b[UDP + 3]) != 654) count.dataHops++;
    else if (b[AODV] == 1) count.rreq++;
    else if (b[AODV] == 2) ++(b[IP + 18] == 255 && b[IP + 19] == 255 ? count.hello : count.rrep);
    else if (b[AODV] == 3) count.rerr++;
    else count.rrepAck++;
}

Ptr<WifiNetDevice> Radio(Ptr<Node> node)
{
    return DynamicCast<WifiNetDevice>(node->GetDevice(0));
}

// Two nodes that start more than `reach` metres apart never hear each other.
void Build(NodeContainer& nodes, const Ipv4RoutingHelper& routing, double reach)
{
    auto channel = CreateObject<YansWifiChannel>();
    channel->SetPropagationLossModel(
        CreateObjectWithAttributes<RangePropagationLossModel>("MaxRange", DoubleValue(RANGE_M)));
    channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
    YansWifiPhyHelper phy;
    phy.SetChannel(channel);
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211b);
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "DataMode", StringValue("DsssRate2Mbps"),
                                 "ControlMode", StringValue("DsssRate1Mbps"),
                                 "NonUnicastMode", StringValue("DsssRate1Mbps"),
                                 "RtsCtsThreshold", UintegerValue(opt.rts ? 0 : 65535));
    NetDeviceContainer devices = wifi.Install(phy, mac, nodes);
    InternetStackHelper stack;
    stack.SetIpv6StackInstall(false);
    stack.SetRoutingHelper(routing);
    stack.Install(nodes);

    // One ARP table serves all nodes. AODV maps a failed MAC address back to a neighbour only
    // through ALIVE or PERMANENT entries, so auto-generated ones switch link feedback off.
    auto arp = CreateObject<ArpCache>();
    std::vector<Vector> start;
    for (unsigned i = 0; i < nodes.GetN(); i++)
    {
        ArpCache::Entry* entry = arp->Add(AddressOf(i));
        entry->SetMacAddress(devices.Get(i)->GetAddress());
        opt.feedback ? entry->MarkPermanent() : entry->MarkAutoGenerated();
        start.push_back(nodes.Get(i)->GetObject<MobilityModel>()->GetPosition());
    }
    for (unsigned i = 0; i < nodes.GetN(); i++)
    {
        auto radio = Radio(nodes.Get(i));
        // Addressed by hand: Ipv4AddressHelper also puts a queue discipline above the MAC.
        auto ip = nodes.Get(i)->GetObject<Ipv4L3Protocol>();
        uint32_t index = ip->AddInterface(radio);
        ip->GetInterface(index)->SetArpCache(arp);
        ip->AddAddress(index, Ipv4InterfaceAddress(AddressOf(i), Ipv4Mask("255.255.0.0")));
        ip->SetUp(index);

        // Meeting an unknown station makes every 802.11b rate basic, which moves ACKs to 2 Mb/s.
        auto manager = radio->GetRemoteStationManager();
        manager->AddBasicMode(WifiMode("DsssRate1Mbps"));
        for (unsigned j = 0; j < nodes.GetN(); j++)
            if (j != i && CalculateDistance(start[i], start[j]) <= reach)
                manager->RecordDisassociated(Mac48Address::ConvertFrom(devices.Get(j)->GetAddress()));

        radio->GetPhy()->TraceConnectWithoutContext("PhyTxPsduBegin", MakeCallback(&OnFrame));
        radio->GetMac()->TraceConnectWithoutContext("MacTx", MakeCallback(&OnPacket));
        radio->GetMac()->TraceConnectWithoutContext("DroppedMpdu", MakeCallback(&OnDrop));
        if (!opt.pcap.empty() && (opt.pcapNode < 0 || opt.pcapNode == int(i)))
        {
            std::filesystem::create_directories(opt.pcap);
            phy.SetPcapDataLinkType(opt.plainDlt ? WifiPhyHelper::DLT_IEEE802_11
                                                 : WifiPhyHelper::DLT_IEEE802_11_RADIO);
            phy.EnablePcap(opt.pcap + "/node" + std::to_string(i) + ".pcap", radio, true, true);
        }
    }
}

struct Flow
{
    unsigned source, destination, bytes;
    double start = 0, stop = 0, rate = 0;
    Ptr<Socket> out;
    std::vector<bool> seen;

    void Open(NodeContainer& nodes, uint16_t port)
    {
        auto in = Socket::CreateSocket(nodes.Get(destination), UdpSocketFactory::GetTypeId());
        in->Bind(InetSocketAddress(Ipv4Address::GetAny(), port));
        in->SetRecvCallback(MakeCallback(&Flow::Receive, this));
        out = Socket::CreateSocket(nodes.Get(source), UdpSocketFactory::GetTypeId());
        out->Connect(InetSocketAddress(AddressOf(destination), port));
    }

    void Send()
    {
        SeqTsHeader stamp;
        stamp.SetSeq(seen.size());
        seen.push_back(false);
        auto packet = Create<Packet>(bytes - stamp.GetSerializedSize());
        packet->AddHeader(stamp);
        count.sent++;
        out->Send(packet);
    }

    // Packet k leaves at start + k / rate, for as long as that is before stop.
    void Tick()
    {
        Send();
        double next = start + seen.size() / rate;
        if (next < stop) Simulator::Schedule(Seconds(next) - Simulator::Now(), &Flow::Tick, this);
    }

    void Receive(Ptr<Socket> in)
    {
        while (auto packet = in->Recv())
        {
            SeqTsHeader stamp;
            packet->PeekHeader(stamp);
            if (seen[stamp.GetSeq()])
            {
                count.duplicates++;
                continue;
            }
            seen[stamp.GetSeq()] = true;
            count.delivered++;
            count.delaysMs.push_back((Simulator::Now() - stamp.GetTs()).GetSeconds() * 1e3);
        }
    }

    // Saturation: a packet enters the MAC queue for each one that leaves it.
    void Acked(Ptr<const WifiMpdu>) { Simulator::ScheduleNow(&Flow::Send, this); }
    void Dropped(WifiMacDropReason, Ptr<const WifiMpdu> mpdu) { Acked(mpdu); }
};

std::deque<Flow> flows;

void PrintCommon()
{
    rusage r;
    getrusage(RUSAGE_SELF, &r);
    std::printf("\"mac_frames\":%lu,\"mac_rts\":%lu,\"mac_cts\":%lu,\"mac_ack\":%lu,"
                "\"mac_unicast\":%lu,\"mac_broadcast\":%lu,\"drop_retry\":%lu,"
                "\"drop_lifetime\":%lu,\"drop_queue_full\":%lu,\"events\":%lu,"
                "\"cpu_s\":%.3f,\"peak_rss_mb\":%.1f}\n",
                count.frames, count.rts, count.cts, count.ack, count.unicast, count.broadcast,
                count.dropRetry, count.dropLifetime, count.dropFull, Simulator::GetEventCount(),
                r.ru_utime.tv_sec + r.ru_stime.tv_sec + (r.ru_utime.tv_usec + r.ru_stime.tv_usec) / 1e6,
                r.ru_maxrss / 1024.0);
}

void Progress()
{
    std::fprintf(stderr, "t=%g cpu_s=%.1f frames=%lu rreq=%lu rrep=%lu rerr=%lu delivered=%lu/%lu\n",
                 Simulator::Now().GetSeconds(), double(std::clock()) / CLOCKS_PER_SEC, count.frames,
                 count.rreq, count.rrep, count.rerr, count.delivered, count.sent);
    Simulator::Schedule(Seconds(1), &Progress);
}

void RunAodv()
{
    std::string path = opt.workload + "/movement.tcl", line;
    std::ifstream movement(path), table(opt.workload + "/flows.csv");
    if (!movement || !table) Fail("no movement.tcl and flows.csv in " + opt.workload);
    unsigned n = 0, id;
    double fastest = 0, speed;
    while (std::getline(movement, line))
    {
        if (std::sscanf(line.c_str(), "$node_(%u)", &id) == 1) n = std::max(n, id + 1);
        if (std::sscanf(line.c_str(), "$ns_ at %*f \"$node_(%*u) setdest %*f %*f %lf", &speed) == 1)
            fastest = std::max(fastest, speed);
    }
    NodeContainer nodes(n);
    Ns2MobilityHelper(path).Install();
    AodvHelper aodv;
    aodv.Set("EnableHello", BooleanValue(opt.hello));
    Build(nodes, aodv, RANGE_M + 1 + 2 * fastest * opt.duration);

    std::getline(table, line);
    while (std::getline(table, line))
    {
        if (line.empty()) continue;
        Flow& f = flows.emplace_back();
        if (std::sscanf(line.c_str(), "%u,%u,%lf,%lf,%lf,%u", &f.source, &f.destination, &f.start,
                        &f.stop, &f.rate, &f.bytes) != 6 ||
            f.source >= n || f.destination >= n || f.bytes < 12 || f.start < 0 || !(f.rate > 0))
            Fail("bad flow: " + line);
        f.Open(nodes, FIRST_PORT + flows.size() - 1);
        if (f.start < f.stop) Simulator::ScheduleWithContext(f.source, Seconds(f.start), &Flow::Tick, &f);
    }
    if (opt.progress) Progress();
    Simulator::Stop(Seconds(opt.duration));
    Simulator::Run();

    auto& d = count.delaysMs;
    std::sort(d.begin(), d.end());
    double sum = 0;
    for (double x : d) sum += x;
    std::printf("{\"peer\":\"ns-3.37\",\"nodes\":%u,\"duration_s\":%g,\"seed\":%u,\"rts\":%s,"
                "\"sent\":%lu,\"delivered\":%lu,\"duplicates\":%lu,\"pdr\":%.5f,"
                "\"mean_delay_ms\":%.3f,\"median_delay_ms\":%.3f,\"rreq\":%lu,\"rrep\":%lu,"
                "\"hello\":%lu,\"rerr\":%lu,\"rrep_ack\":%lu,\"data_hops\":%lu,",
                n, opt.duration, opt.seed, opt.rts ? "true" : "false", count.sent, count.delivered,
                count.duplicates, count.sent ? double(count.delivered) / count.sent : 0,
                d.empty() ? 0 : sum / d.size(), d.empty() ? 0 : d[d.size() / 2], count.rreq,
                count.rrep, count.hello, count.rerr, count.rrepAck, count.dataHops);
    PrintCommon();
}

// Node 0 only receives. Senders stand on a circle around it: radius 5 m, or 200 m when hidden.
void RunSaturation()
{
    constexpr unsigned PAYLOAD = 1000;
    constexpr double WARM_UP = 2;
    Config::SetDefault("ns3::WifiMacQueue::MaxDelay", TimeValue(Seconds(WARM_UP + opt.duration)));
    NodeContainer nodes(opt.stations + 1);
    for (unsigned i = 0; i <= opt.stations; i++)
    {
        double radius = i == 0 ? 0 : opt.mode == "hidden" ? 200 : 5, angle = 2 * M_PI * i / opt.stations;
        auto place = CreateObject<ConstantPositionMobilityModel>();
        place->SetPosition(Vector(radius * std::cos(angle), radius * std::sin(angle), 0));
        nodes.Get(i)->AggregateObject(place);
    }
    Build(nodes, Ipv4StaticRoutingHelper(), RANGE_M);
    for (unsigned i = 1; i <= opt.stations; i++)
    {
        Flow& f = flows.emplace_back(Flow{i, 0, PAYLOAD});
        f.Open(nodes, FIRST_PORT + i - 1);
        auto mac = Radio(nodes.Get(i))->GetMac();
        mac->TraceConnectWithoutContext("AckedMpdu", MakeCallback(&Flow::Acked, &f));
        mac->TraceConnectWithoutContext("DroppedMpdu", MakeCallback(&Flow::Dropped, &f));
        for (int k = 0; k < 3; k++) Simulator::ScheduleWithContext(i, MilliSeconds(1), &Flow::Send, &f);
    }
    Simulator::Schedule(Seconds(WARM_UP), [] { count = {}; });
    Simulator::Stop(Seconds(WARM_UP + opt.duration));
    Simulator::Run();
    std::printf("{\"peer\":\"ns-3.37\",\"mode\":\"%s\",\"stations\":%u,\"duration_s\":%g,\"seed\":%u,"
                "\"rts\":%s,\"delivered\":%lu,\"goodput_mbps\":%.5f,",
                opt.mode.c_str(), opt.stations, opt.duration, opt.seed, opt.rts ? "true" : "false",
                count.delivered, count.delivered * PAYLOAD * 8 / opt.duration / 1e6);
    PrintCommon();
}
} // namespace

int main(int argc, char** argv)
{
    Parse(argc, argv);
    RngSeedManager::SetRun(opt.seed);
    GlobalValue::Bind("SchedulerType", StringValue("ns3::PriorityQueueScheduler"));
    GlobalValue::Bind("ChecksumEnabled", BooleanValue(opt.checksums));
    opt.mode == "aodv" ? RunAodv() : RunSaturation();
    std::fflush(stdout);
    if (opt.pcap.empty()) std::_Exit(0); // tearing down only matters for flushing captures
    flows.clear();
    Simulator::Destroy();
}
