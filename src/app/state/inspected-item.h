/* The arc, vertex or moat that is being inspected, and the report on it for the step on screen. It
 * stays with its subject through edits and a change of algorithm.
 *
 * Signals: "changed" (the report has), and "visited" (the subject was reached by its name or by a
 * link, and so may be out of sight). */
#pragma once

#include "app/state/lesson.h"
#include "narration/inspection.h"

#define MOATS_TYPE_INSPECTED_ITEM (moats_inspected_item_get_type())
G_DECLARE_FINAL_TYPE(MoatsInspectedItem, moats_inspected_item, MOATS, INSPECTED_ITEM, GObject)

MoatsInspectedItem *moats_inspected_item_new(MoatsPlayer *player, MoatsLesson *lesson);

/* Whether there is an inspector on screen. Without one the pin keeps its subject, but is off. */
void moats_inspected_item_set_shown(MoatsInspectedItem *self, gboolean shown);

/* It is also off while the class is asked. */
gboolean moats_inspected_item_is_on(MoatsInspectedItem *self);

/* A name, cost or bucket stands for its owner. What cannot be inspected takes the pin out. */
void moats_inspected_item_set(MoatsInspectedItem *self, MoatsSubject subject);
void moats_inspected_item_clear(MoatsInspectedItem *self);
void moats_inspected_item_visit(MoatsInspectedItem *self, MoatsSubject subject);

MoatsSubject moats_inspected_item_get_subject(MoatsInspectedItem *self);

/* NULL if it is off or has no subject. Valid until "changed". */
const MoatsReport *moats_inspected_item_get_report(MoatsInspectedItem *self);

/* Runs to a goal of the report. From the goal itself, plays that step again. */
void moats_inspected_item_run_to_goal(MoatsInspectedItem *self, guint goal);
