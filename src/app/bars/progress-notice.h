/* A notice of the document's slow work, with a button to cancel it. Quick work shows none. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_PROGRESS_NOTICE (moats_progress_notice_get_type())
G_DECLARE_FINAL_TYPE(MoatsProgressNotice, moats_progress_notice, MOATS, PROGRESS_NOTICE, GtkBox)
