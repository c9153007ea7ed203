#include "core/call-frame.h"

#include <utility>

#include "core/runtime.h"

namespace gio {
namespace {

thread_local CallFrame* borrowed = nullptr;

}  // namespace

CallFrame* CallFrame::Borrow(CallFrame* frame) { return std::exchange(borrowed, frame); }

CallFrame* CallFrame::OfThisThread() { return OnJsThread() ? current_ : borrowed; }

bool CallFrame::Catches(const char* domain, GLogLevelFlags level, const char* message) {
  // Before 2.76, GObject reports misuse in warnings.
  bool misuse = (level & G_LOG_LEVEL_CRITICAL) ||
                ((level & G_LOG_LEVEL_WARNING) && !g_strcmp0(domain, "GLib-GObject"));
  return misuse && OfThisThread() && OfThisThread()->id_ &&
         !extension::is_librarys_own_critical(message);
}

void CallFrame::WatchCriticals() {
  static GLogFunc previous = g_log_set_default_handler(
      [](const char* domain, GLogLevelFlags level, const char* message, gpointer data) {
        if (!Catches(domain, level, message)) return previous(domain, level, message, data);
        CallFrame* frame = OfThisThread();
        if (frame->kind_ == kCallThatUnrefsNull && g_str_has_prefix(message, "g_object_unref:"))
          return;
        if (!frame->critical_) frame->critical_.reset(g_strdup(message));
      },
      nullptr);
  // What becomes an exception does not abort under G_DEBUG=fatal-criticals.
  g_test_log_set_fatal_handler(
      [](const char* domain, GLogLevelFlags level, const char* message, gpointer) -> gboolean {
        return !Catches(domain, level, message);
      },
      nullptr);
}

void CallFrame::Raise(const std::string& label) const {
  auto error = Napi::TypeError::New(Env(), label + ": GLib refused the call: " + critical_.get());
  error.Set("code", "ERR_GLIB_PRECONDITION");
  throw error;
}

}  // namespace gio
