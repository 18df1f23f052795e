/* Which run is showing and where on its timeline. Every view follows the player.
 *
 * Signals: "run-changed", "moved" (also after "run-changed") and "bound-changed" (a search has
 * found out more). Properties: "playing" and "speed". */
#pragma once

#include <gtk/gtk.h>

#include "engine/moment.h"
#include "narration/best-known.h"
#include "playback/runs.h"

#define MOATS_TYPE_PLAYER (moats_player_get_type())
G_DECLARE_FINAL_TYPE(MoatsPlayer, moats_player, MOATS, PLAYER, GObject)

/* Time comes from the frame clock of `widget`. It starts with an empty instance. */
MoatsPlayer *moats_player_new(GtkWidget *widget);

/* With `keep_place`, it goes to the like place in the new run; otherwise to the start. */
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
/* What a search has found out about the solution's instance, or NULL. */
const MoatsBound *moats_player_get_bound(MoatsPlayer *self);
void moats_player_set_bound(MoatsPlayer *self, const MoatsBound *bound);
MoatsBestKnown moats_player_get_best_known(MoatsPlayer *self);

/* Rich text about the moment on screen. */
char *moats_player_narrate(MoatsPlayer *self);

double moats_player_get_position(MoatsPlayer *self);
MoatsMoment moats_player_get_moment(MoatsPlayer *self);

/* At once, and stops there. */
void moats_player_seek(MoatsPlayer *self, double position);

/* Where it will come to rest; while playing, where it is. */
double moats_player_get_destination(MoatsPlayer *self);

/* Animates to a place nearby. A step under way in that direction finishes at once. */
void moats_player_step_to(MoatsPlayer *self, double target);

/* Animates to a place however far, in little more than the time of one step. */
void moats_player_rush_to(MoatsPlayer *self, double target);

/* A long run is hurried, unless that is turned off. */
void moats_player_play_to(MoatsPlayer *self, double target);
void moats_player_set_unhurried(MoatsPlayer *self, gboolean unhurried);
void moats_player_pause(MoatsPlayer *self);
gboolean moats_player_is_playing(MoatsPlayer *self);
gboolean moats_player_is_moving(MoatsPlayer *self);

void moats_player_set_speed(MoatsPlayer *self, double speed);
double moats_player_get_speed(MoatsPlayer *self);
