package org.overhear.wire.capture;

/** The numbers by which pcap and pcapng files name the format of their frames. */
public final class LinkType {
  public static final int ETHERNET = 1;
  public static final int PPP = 9;
  public static final int RAW_IP = 101;
  public static final int WIFI = 105;
  public static final int LINUX_COOKED = 113;
  public static final int RADIOTAP = 127;
  public static final int IPV4 = 228;
  public static final int LINUX_COOKED_2 = 276;

  private LinkType() {}
}
