#include "playback/highlight.h"

#include "paint/curve.h"

GArray *
moats_highlights_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(MoatsHighlight));
}

void
moats_highlights_add(GArray *highlights, MoatsPart part, guint index, MoatsColour colour)
{
  MoatsHighlight highlight = { { part, index }, colour, FALSE };
  if (colour.alpha > 0)
    g_array_append_val(highlights, highlight);
}

void
moats_highlights_add_verdict(GArray *highlights, const MoatsVerdict *verdict,
                             const MoatsTheme *theme, double progress, double opacity)
{
  for (guint i = 0; i < verdict->route->len; i++) {
    double start = 0.2 + 0.25 * i / verdict->route->len;
    moats_highlights_add(
        highlights, MOATS_PART_ARC, moats_list_get(verdict->route, i),
        moats_colour_fade(theme->route, opacity * moats_ease(progress, start, start + 0.15)));
  }
  double reason = opacity * moats_ease(progress, 0.3, 0.55);
  if (verdict->route_end != MOATS_NONE)
    moats_highlights_add(highlights, MOATS_PART_VERTEX, verdict->route_end,
                         moats_colour_fade(theme->route, reason));
  for (guint i = 0; i < verdict->cut_off->len; i++)
    moats_highlights_add(highlights, MOATS_PART_VERTEX, moats_list_get(verdict->cut_off, i),
                         moats_colour_fade(theme->danger, reason));
}

void
moats_highlights_add_role(GArray *highlights, const GArray *reason, gboolean kills,
                          const MoatsTheme *theme, double progress, double opacity)
{
  MoatsColour colour = theme->buckets[kills ? MOATS_BUCKET_KILLER : MOATS_BUCKET_EXPANSION];
  for (guint i = 0; i < reason->len; i++) {
    double start = 0.05 + 0.2 * i / reason->len;
    MoatsHighlight highlight = { { MOATS_PART_ARC, moats_list_get(reason, i) },
                                 moats_colour_fade(
                                     colour, opacity * moats_ease(progress, start, start + 0.1)),
                                 TRUE };
    g_array_append_val(highlights, highlight);
  }
}

MoatsBox
moats_highlights_get_bounds(const GArray *highlights, const MoatsGeometry *geometry)
{
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint i = 0; i < highlights->len; i++) {
    MoatsSubject subject = g_array_index(highlights, MoatsHighlight, i).subject;
    if (subject.part == MOATS_PART_VERTEX) {
      box = moats_box_include(box, moats_geometry_position(geometry, subject.index));
    } else if (subject.part == MOATS_PART_ARC) {
      MoatsEnds ends = geometry->ends[subject.index];
      box = moats_box_include(box, moats_geometry_position(geometry, ends.tail));
      box = moats_box_include(box, moats_geometry_position(geometry, ends.head));
    }
  }
  return box;
}
