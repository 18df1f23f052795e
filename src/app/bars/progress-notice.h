/* Says what the document is busy with, and offers to cancel it. Quick work shows no notice. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_PROGRESS_NOTICE (moats_progress_notice_get_type())
G_DECLARE_FINAL_TYPE(MoatsProgressNotice, moats_progress_notice, MOATS, PROGRESS_NOTICE, GtkBox)
