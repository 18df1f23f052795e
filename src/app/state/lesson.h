/* Teaching from the run. The lesson decides where a step or playback stops: at a question, a tie or
 * a bookmark. It takes the answers and choices made there, and emits "changed" when its text or its
 * highlights change. */
#pragma once

#include "app/document/document.h"
#include "app/state/player.h"
#include "scene/picture/picture-options.h"

#define MOATS_MAX_LESSON_OPTIONS 9 /* one for each digit key */

#define MOATS_TYPE_LESSON (moats_lesson_get_type())
G_DECLARE_FINAL_TYPE(MoatsLesson, moats_lesson, MOATS, LESSON, GObject)

MoatsLesson *moats_lesson_new(MoatsDocument *document, MoatsPlayer *player);

void moats_lesson_set_asking(MoatsLesson *self, gboolean asking);
void moats_lesson_set_stopping_at_ties(MoatsLesson *self, gboolean stopping);

/* While steps are grouped, a step forward or back takes a whole run of those with no growth. */
void moats_lesson_set_grouping(MoatsLesson *self, gboolean grouping);
gboolean moats_lesson_is_grouping(MoatsLesson *self);

/* These return the two settings, which have no effect in a comparison or without a run. */
gboolean moats_lesson_wants_questions(MoatsLesson *self);
gboolean moats_lesson_stops_at_ties(MoatsLesson *self);

/* While the class is being asked, nothing may show what comes next. */
gboolean moats_lesson_is_asking(MoatsLesson *self);

/* Returns whether a question or a tie may come at any step, so that space is kept for it. */
gboolean moats_lesson_is_interactive(MoatsLesson *self);

/* `direction` is 1 or -1. Forward also asks the next question, or gives up on an open one. */
void moats_lesson_step(MoatsLesson *self, int direction);
void moats_lesson_toggle_playing(MoatsLesson *self);

/* Skips the coming steps that have no growth, or takes one step if there are none. */
void moats_lesson_skip(MoatsLesson *self);

/* Returns the next or previous bookmark of the tour, or MOATS_NONE. */
guint moats_lesson_find_bookmark(MoatsLesson *self, int direction);

/* Goes to a bookmark, and to its algorithm. */
void moats_lesson_visit(MoatsLesson *self, guint bookmark);

/* Goes back to the tie that the current iteration decided. */
void moats_lesson_reopen_tie(MoatsLesson *self);

/* Returns rich text that asks a question or comments on an answer, or NULL. */
char *moats_lesson_get_text(MoatsLesson *self);

/* Returns the rich labels of the answers, which moats_lesson_choose() takes by index. */
GPtrArray *moats_lesson_list_options(MoatsLesson *self);
void moats_lesson_choose(MoatsLesson *self, guint option);

/* Handles a click on the picture. Returns FALSE if the lesson has no use for it. */
gboolean moats_lesson_pick(MoatsLesson *self, MoatsSubject subject);

/* Sets the options that keep a picture from giving an answer away. */
void moats_lesson_conceal(MoatsLesson *self, MoatsPictureOptions *options);

/* Adds what a question or a tie is about, or the reason for an answer. */
void moats_lesson_highlight(MoatsLesson *self, GArray *highlights, const MoatsTheme *theme);
