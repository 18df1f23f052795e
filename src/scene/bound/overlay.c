#include "scene/bound/overlay.h"

#include "engine/state.h"
#include "scene/bound/bound-status.h"

guint
moats_count_fractional_arcs(const MoatsBound *bound)
{
  guint count = 0;
  for (guint arc = 0; arc < bound->instance->arcs->len; arc++)
    count += bound->fractional[arc] > 0 && bound->fractional[arc] < 1;
  return count;
}

/* Among equally good trees, the run's own is the one to show. */
double *
moats_overlay_list_shares(const MoatsRun *run, const MoatsBound *bound, MoatsOverlay overlay)
{
  guint n_arcs = run->instance->arcs->len;
  if (moats_overlay_exists(bound, overlay) && overlay == MOATS_OVERLAY_FRACTIONAL)
    return g_memdup2(bound->fractional, n_arcs * sizeof(double));
  double *shares = g_new0(double, n_arcs);
  if (moats_overlay_exists(bound, overlay)) {
    g_autoptr(GArray) tree = moats_bound_status_of(run, bound).beaten ? g_array_ref(bound->tree)
                                                                      : moats_run_list_tree(run);
    for (guint i = 0; i < tree->len; i++)
      shares[moats_list_get(tree, i)] = 1;
  }
  return shares;
}

gboolean
moats_run_has_opposite(const MoatsRun *run, guint number)
{
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  MoatsSlice entering = moats_index_get(&run->entering, arc->tail);
  for (guint i = 0; i < entering.length; i++)
    if (moats_instance_arc(run->instance, entering.items[i])->tail == arc->head &&
        moats_state_has_arc(run, moats_run_last_step(run), entering.items[i]))
      return TRUE;
  return FALSE;
}

MoatsOverlayColours
moats_overlay_colours(const MoatsTheme *theme, MoatsOverlay overlay, gboolean opposite)
{
  MoatsColour lp = theme->bucket_words[MOATS_BUCKET_SINGLE];
  if (opposite)
    return (MoatsOverlayColours){ theme->accent, moats_theme_tint(theme, theme->accent, 0.3) };
  if (overlay == MOATS_OVERLAY_FRACTIONAL)
    return (MoatsOverlayColours){ lp, moats_theme_tint(theme, lp, 0.33) };
  return (MoatsOverlayColours){ moats_colour_mix(theme->notice, theme->ink, 0.48),
                                moats_theme_tint(theme, theme->notice, 0.5) };
}
