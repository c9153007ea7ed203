#include "core/call-frame.h"

#include <dlfcn.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "core/log-depth.h"
#include "core/runtime.h"

namespace gio {
namespace {

thread_local CallFrame* borrowed = nullptr;
thread_local bool is_logging_held = false;

// Many a function leaves its checks to one that it calls at once, such as a virtual method.
constexpr int kOwnDepth = 2;
// An operation goes through more of these. If it is refused unnoticed, its Promise never settles.
constexpr int kOperationDepth = 4;
constexpr size_t kMostHeld = 32;

// A failed precondition begins with the name of its function.
bool IsAssertionOfAnother(const std::string& message, const void* function) {
  Dl_info info;
  if (message.find(": assertion '") == std::string::npos) return false;
  return !function || !dladdr(function, &info) || !info.dli_sname ||
         message.rfind(std::string(info.dli_sname) + ':', 0) != 0;
}

}  // namespace

CallFrame* CallFrame::Borrow(CallFrame* frame) { return std::exchange(borrowed, frame); }

CallFrame* CallFrame::OfThisThread() { return OnJsThread() ? current_ : borrowed; }

bool CallFrame::Catches(const char* domain, GLogLevelFlags level, const char* message) {
  // Before 2.76, GObject reports misuse in warnings.
  bool misuse = (level & G_LOG_LEVEL_CRITICAL) ||
                ((level & G_LOG_LEVEL_WARNING) && !g_strcmp0(domain, "GLib-GObject"));
  return misuse && !is_logging_held && OfThisThread() && OfThisThread()->id_ && message &&
         !strstr(message, " is deprecated");
}

void CallFrame::WatchCriticals() {
  static GLogFunc previous = g_log_set_default_handler(
      [](const char* domain, GLogLevelFlags level, const char* message, gpointer data) {
        if (!Catches(domain, level, message)) return previous(domain, level, message, data);
        CallFrame* frame = OfThisThread();
        if (frame->harmless_ && g_str_has_prefix(message, frame->harmless_)) return;
        auto& held = frame->criticals_;
        if (!held) held = std::make_unique<std::vector<Critical>>();
        if (held->size() == kMostHeld) return previous(domain, level, message, data);
        held->push_back({domain ? domain : "", message, GLogLevelFlags(level & G_LOG_LEVEL_MASK),
                         LogDepth(kOperationDepth + 1)});
      },
      nullptr);
  // What is held back does not abort under G_DEBUG=fatal-criticals, until it is logged.
  g_test_log_set_fatal_handler(
      [](const char* domain, GLogLevelFlags level, const char* message, gpointer) -> gboolean {
        return !Catches(domain, level, message);
      },
      nullptr);
}

bool CallFrame::FindRefusal(Outcome outcome, const void* function) {
  auto refusal = std::find_if(criticals_->begin(), criticals_->end(), [&](const Critical& each) {
    switch (outcome) {
      case kFailed: return true;
      case kSucceeded: return each.depth <= 1 && !IsAssertionOfAnother(each.message, function);
      case kPending: return each.depth <= kOperationDepth;
      default: return each.depth <= kOwnDepth;
    }
  });
  if (refusal == criticals_->end()) return false;
  std::iter_swap(criticals_->begin(), refusal);
  return true;
}

void CallFrame::LogCriticals() {
  is_logging_held = true;
  for (const auto& [domain, message, level, depth] : *criticals_)
    g_log(domain.empty() ? nullptr : domain.c_str(), level, "%s", message.c_str());
  is_logging_held = false;
}

void CallFrame::Raise(const std::string& label) {
  // The other criticals mostly follow from the refusal, and go with it.
  auto criticals = std::move(criticals_);
  auto error =
      Napi::TypeError::New(Env(), label + ": GLib refused the call: " + criticals->front().message);
  error.Set("code", "ERR_GLIB_PRECONDITION");
  throw error;
}

}  // namespace gio
