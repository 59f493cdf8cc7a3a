package org.overhear.wire.layout;

import org.jspecify.annotations.Nullable;

/**
 * A length or a count: {@code scale} times a base, plus {@code bias}.
 *
 * @param field the earlier field that holds the base; without one it is the bytes that remain
 */
public record Size(@Nullable String field, int scale, int bias) {
  public static final Size REST = new Size(null, 1, 0);

  public static Size fixed(int size) {
    return new Size(null, 0, size);
  }

  public static Size of(String field) {
    return new Size(field, 1, 0);
  }

  public Size times(int factor) {
    return new Size(field, scale * factor, bias * factor);
  }

  public Size minus(int amount) {
    return new Size(field, scale, bias - amount);
  }
}
