/* The arc, vertex or moat that is being inspected, and the report on it for the step on screen. It
 * stays with its subject through edits and a change of algorithm.
 *
 * Signals: "changed" (the report has), and "visited" (the subject was reached by its name or by a
 * link, and so may be out of sight). */
#pragma once

#include "app/lesson.h"
#include "narration/inspection.h"

#define MOATS_TYPE_PIN (moats_pin_get_type())
G_DECLARE_FINAL_TYPE(MoatsPin, moats_pin, MOATS, PIN, GObject)

MoatsPin *moats_pin_new(MoatsPlayer *player, MoatsLesson *lesson);

/* Whether there is an inspector on screen. Without one the pin keeps its subject, but is off. */
void moats_pin_set_shown(MoatsPin *self, gboolean shown);

/* It is also off while the class is asked. */
gboolean moats_pin_is_on(MoatsPin *self);

/* A name, cost or bucket stands for its owner. What cannot be inspected takes the pin out. */
void moats_pin_set(MoatsPin *self, MoatsSubject subject);
void moats_pin_clear(MoatsPin *self);
void moats_pin_visit(MoatsPin *self, MoatsSubject subject);

MoatsSubject moats_pin_get_subject(MoatsPin *self);

/* NULL if it is off or has no subject. Valid until "changed". */
const MoatsReport *moats_pin_get_report(MoatsPin *self);

/* Runs to a goal of the report. From the goal itself, plays that step again. */
void moats_pin_run_to_goal(MoatsPin *self, guint goal);
