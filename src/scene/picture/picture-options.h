/* What a picture is to show. */
#pragma once

#include "paint/subject.h"

typedef struct {
  double position;          /* on the timeline */
  MoatsSubject hover;       /* a vertex or arc that is lit and labelled */
  const GArray *highlights; /* MoatsHighlight, which are labelled too; or NULL */
  MoatsSubject quiz_arc;    /* an arc whose buckets and fingers must not show which is paid */
  gboolean asking;          /* a question is open, so all other roles may show */
  gboolean no_verdict;      /* leaves out reverse delete's reason */
  gboolean spotlight;       /* dims all that is not highlighted */
  gboolean no_fingers;
} MoatsPictureOptions;
