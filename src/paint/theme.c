#include "paint/theme.h"

#define RGB(hex)                                                                                   \
  {                                                                                                \
    ((hex) >> 16) / 255.0F, (((hex) >> 8) & 0xff) / 255.0F, ((hex)&0xff) / 255.0F, 1               \
  }

/* The buckets take Okabe and Ito's colours, which stay apart under colour blindness. No moat is
 * green, orange or red, since highlights are. */
static const MoatsTheme light = {
  .paper = RGB(0xffffff),
  .ink = RGB(0x241f31),
  .muted = RGB(0x625f69),
  .idle_arc = RGB(0x9c9aa2),
  .paid_arc = RGB(0x55525c),
  .root = RGB(0xc01c28),
  .terminal = RGB(0x1a3e8f),
  .accent = RGB(0x1c71d8),
  .route = RGB(0x009e73),
  .notice = RGB(0xf5b400),
  .danger = RGB(0xe01b24),
  .auxiliary = RGB(0x9141ac),
  .buckets = { RGB(0x813d9c), RGB(0x0072b2), RGB(0x009e73), RGB(0xd55e00) },
  .bucket_words = { RGB(0x813d9c), RGB(0x0068a3), RGB(0x007a59), RGB(0xb34f00) },
  .hues = { RGB(0xeeb211), RGB(0x4f9be8), RGB(0xee6f9f), RGB(0xa87fe3), RGB(0x22bccb),
            RGB(0xb08d66), RGB(0xa6b42c), RGB(0x7f8fb3), RGB(0xd65fd0), RGB(0x6d6fe8) },
  .rim_tint = 0.24,
  .core_tint = 0.55,
  .pale_tint = 0.8,
};

/* A dim yellow would be brown, so the moats here run from cyan to pink. */
static const MoatsTheme dark = {
  .paper = RGB(0x1b1b20),
  .ink = RGB(0xf4f3f6),
  .muted = RGB(0xb3b1ba),
  .idle_arc = RGB(0x8b8a96),
  .paid_arc = RGB(0xd2d0d8),
  .root = RGB(0xff5c5c),
  .terminal = RGB(0x9cc4ff),
  .accent = RGB(0x62a0ea),
  .route = RGB(0x2fe0a0),
  .notice = RGB(0xf6c32d),
  .danger = RGB(0xff6b63),
  .auxiliary = RGB(0xdca4f0),
  .buckets = { RGB(0xb36ad0), RGB(0x2593d1), RGB(0x14c490), RGB(0xff8a2b) },
  .bucket_words = { RGB(0xdca4f0), RGB(0x6cc0f0), RGB(0x3fd6ab), RGB(0xffa057) },
  .hues = { RGB(0xff66c8), RGB(0x3d9bff), RGB(0x1fd8e8), RGB(0xa67bff), RGB(0xffb3d9),
            RGB(0x6f7bff), RGB(0xa8d8ff), RGB(0xe070ff), RGB(0xd5c8ff), RGB(0x8fa3c8) },
  .rim_tint = 0.25,
  .core_tint = 0.48,
  .pale_tint = 0.85,
};

const MoatsTheme *
moats_theme_get(gboolean is_dark)
{
  return is_dark ? &dark : &light;
}

guint32
moats_colour_to_hex(MoatsColour colour)
{
  return (guint32)(lroundf(colour.red * 255) << 16 | lroundf(colour.green * 255) << 8 |
                   lroundf(colour.blue * 255));
}
