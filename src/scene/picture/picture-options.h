/* What a picture is to show. */
#pragma once

#include "engine/moment.h"
#include "paint/subject.h"

typedef struct {
  double position;          /* on the timeline */
  MoatsSubject hover;       /* a vertex or arc that is lit and labelled, or a set or moat */
  MoatsSubject inspected;   /* picks out its sets as the hover does, while there is none */
  const GArray *highlights; /* MoatsHighlight, which are labelled too; or NULL */
  MoatsSubject quiz_arc;    /* an arc whose buckets and fingers must not show which is paid */
  gboolean asking;          /* questions are on, so all other roles may show, but no future */
  gboolean no_reason;       /* leaves out the reason for a purchase or a verdict */
  gboolean spotlight;       /* dims all that is not highlighted */
  gboolean moats_only;      /* hides the earlier sets */
  gboolean previewing;      /* shows the moats as they would be if an arc were bought */
  gboolean no_labels;       /* names, costs, values and buckets */
  gboolean no_fingers;
} MoatsPictureOptions;

static inline MoatsSubject
moats_picture_options_get_pointed(const MoatsPictureOptions *self)
{
  return self->hover.part != MOATS_PART_NONE ? self->hover : self->inspected;
}

/* Finds the set that a subject stands for at a moment. For a moat, that is what it is or last was,
 * which need not have grown. Returns FALSE for other subjects, and for a set yet to come. */
gboolean moats_find_pointed_set(const MoatsMoment *moment, MoatsSubject subject, MoatsDualSet *set);

/* Returns the unbought arc that is pointed at, or else the next to be bought. Returns MOATS_NONE if
 * there is none, or if it would answer a question. */
guint moats_find_previewed_arc(const MoatsMoment *moment, const MoatsPictureOptions *options);
