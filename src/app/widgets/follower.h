/* Moves a canvas's camera so that the arc of the current step stays in sight. */
#pragma once

#include "app/state/lesson.h"
#include "app/widgets/canvas.h"

#define MOATS_TYPE_FOLLOWER (moats_follower_get_type())
G_DECLARE_FINAL_TYPE(MoatsFollower, moats_follower, MOATS, FOLLOWER, GObject)

/* Time comes from the frame clock of `widget`. */
MoatsFollower *moats_follower_new(GtkWidget *widget, MoatsPlayer *player, MoatsLesson *lesson);

/* NULL stops following, and leaves the camera where it is. */
void moats_follower_set_canvas(MoatsFollower *self, MoatsCanvas *canvas);

gboolean moats_follower_is_animating(MoatsFollower *self);
