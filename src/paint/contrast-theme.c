#include "paint/contrast-theme.h"

#define WORD_RATIO 7.0
#define LINE_RATIO 4.5
#define INK_RATIO 16.0
#define MIX_STEP 0.02

static double
linear(double channel)
{
  return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

/* Returns WCAG's relative luminance, plus the 0.05 that its contrast ratios add for glare. */
static double
brightness(MoatsColour colour)
{
  return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) +
         0.0722 * linear(colour.blue) + 0.05;
}

/* Moves a colour towards black or white, which keeps its hue, until its contrast is `ratio`. */
static void
strengthen(MoatsColour *colour, MoatsColour paper, double ratio)
{
  gboolean lighter = brightness(*colour) > brightness(paper);
  MoatsColour extreme = lighter ? (MoatsColour){ 1, 1, 1, 1 } : (MoatsColour){ 0, 0, 0, 1 };
  while ((lighter ? brightness(*colour) / brightness(paper)
                  : brightness(paper) / brightness(*colour)) < ratio)
    *colour = moats_colour_mix(*colour, extreme, MIX_STEP);
}

static MoatsTheme
derive(const MoatsTheme *plain)
{
  MoatsTheme self = *plain;
  strengthen(&self.ink, self.paper, INK_RATIO);
  self.muted = self.paid_arc = moats_theme_tint(&self, self.ink, 0.88);
  MoatsColour *words[] = { &self.root,  &self.terminal, &self.accent,
                           &self.route, &self.danger,   &self.auxiliary };
  for (guint i = 0; i < G_N_ELEMENTS(words); i++)
    strengthen(words[i], self.paper, WORD_RATIO);
  strengthen(&self.idle_arc, self.paper, LINE_RATIO);
  strengthen(&self.notice, self.paper, LINE_RATIO);
  for (int kind = 0; kind < MOATS_N_BUCKET_KINDS; kind++) {
    strengthen(&self.buckets[kind], self.paper, LINE_RATIO);
    strengthen(&self.bucket_words[kind], self.paper, WORD_RATIO);
  }
  for (int hue = 0; hue < MOATS_N_HUES; hue++)
    strengthen(&self.hues[hue], self.paper, LINE_RATIO);
  /* Moats get paler, so that what is drawn on them stands out. Their outlines still show them. */
  self.rim_tint = 0.12;
  self.core_tint = 0.34;
  return self;
}

const MoatsTheme *
moats_contrast_theme_get(gboolean dark)
{
  static MoatsTheme themes[2];
  static gsize derived;
  if (g_once_init_enter(&derived)) {
    themes[0] = derive(moats_theme_get(FALSE));
    themes[1] = derive(moats_theme_get(TRUE));
    g_once_init_leave(&derived, 1);
  }
  return &themes[dark ? 1 : 0];
}
