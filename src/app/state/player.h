/* The player knows which run is showing and the position on its timeline.
 *
 * Signals: "run-changed", "moved" (also after "run-changed") and "bound-changed" (a search has
 * found out more). Properties: "playing" and "speed". */
#pragma once

#include <gtk/gtk.h>

#include "narration/best-known.h"
#include "narration/narration.h"
#include "playback/runs.h"

#define MOATS_TYPE_PLAYER (moats_player_get_type())
G_DECLARE_FINAL_TYPE(MoatsPlayer, moats_player, MOATS, PLAYER, GObject)

/* Time comes from the frame clock of `widget`. The player starts with an empty instance. */
MoatsPlayer *moats_player_new(GtkWidget *widget);

/* With `keep_place`, the player goes to the matching position, and otherwise to the start. */
void moats_player_set_runs(MoatsPlayer *self, const MoatsRuns *runs, gboolean keep_place);
void moats_player_set_algorithm(MoatsPlayer *self, MoatsAlgorithm algorithm);
MoatsAlgorithm moats_player_get_algorithm(MoatsPlayer *self);

/* While comparing, the run is the one that leads the comparison, whatever the algorithm. */
void moats_player_set_comparing(MoatsPlayer *self, gboolean comparing);
gboolean moats_player_is_comparing(MoatsPlayer *self);

const MoatsRuns *moats_player_get_runs(MoatsPlayer *self);
const MoatsDrawableRun *moats_player_get_drawable(MoatsPlayer *self);
const MoatsRun *moats_player_get_run(MoatsPlayer *self);
const MoatsRun *moats_player_get_other_run(MoatsPlayer *self);
/* The bound is what a search has found out about the current instance, or NULL. */
const MoatsBound *moats_player_get_bound(MoatsPlayer *self);
void moats_player_set_bound(MoatsPlayer *self, const MoatsBound *bound);
MoatsBestKnown moats_player_get_best_known(MoatsPlayer *self);

/* Returns rich text about the moment on screen. */
char *moats_player_narrate(MoatsPlayer *self);

double moats_player_get_position(MoatsPlayer *self);
MoatsMoment moats_player_get_moment(MoatsPlayer *self);

/* Goes to a position at once, and stops there. */
void moats_player_seek(MoatsPlayer *self, double position);

/* Returns where the player will come to rest or, while it is playing, where it is. */
double moats_player_get_destination(MoatsPlayer *self);

/* Animates to a place nearby. A step under way in that direction finishes at once. */
void moats_player_step_to(MoatsPlayer *self, double target);

/* Animates to a place however far, in little more than the time of one step. */
void moats_player_fast_forward_to(MoatsPlayer *self, double target);

/* Playback of a long run is sped up, unless a constant pace is set. */
void moats_player_play_to(MoatsPlayer *self, double target);
void moats_player_set_constant_pace(MoatsPlayer *self, gboolean constant_pace);
void moats_player_pause(MoatsPlayer *self);
gboolean moats_player_is_playing(MoatsPlayer *self);
gboolean moats_player_is_moving(MoatsPlayer *self);

/* "speed" is notified even if it stays the same, since that closes the menu of speeds. */
void moats_player_set_speed(MoatsPlayer *self, double speed);
double moats_player_get_speed(MoatsPlayer *self);

/* Returns a number that changes whenever the narration of a run does. It is never MOATS_NONE. */
static inline guint
moats_narration_key(const MoatsMoment *moment)
{
  return moment->step * (MOATS_SUBSTEP_OUTCOME + 1) + moats_substep_of(moment);
}
