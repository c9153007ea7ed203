// The form of a waiting call that can be awaited. Each call has a thread of its own, since it may
// wait for as long as it likes, and for another such call.
#include <algorithm>
#include <deque>
#include <map>

#include "call/call.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "core/waiting-call.h"
#include "loop/loop-bridge.h"

namespace gio {
namespace {

// A call with a timeout waits this long at a time, so that an abort can end it.
constexpr guint64 kSliceNanoseconds = 50'000'000;
constexpr guint64 kForever = G_MAXUINT64;

class AwaitedCall {
 public:
  explicit AwaitedCall(const Plan& plan) : plan_(plan), call_(plan, arena_) {}

  // After the inputs come the function to call with (error, outputs), and whether it may be
  // aborted. Gives the function that aborts it.
  static napi_value Start(napi_callback_info info) {
    const Plan& plan = PlanById(runtime.exchange->plan);
    auto self = std::make_unique<AwaitedCall>(plan);
    self->call_.LoadReceiver(info);
    Inputs inputs(info, plan.input_count + 2);
    self->call_.LoadInputs(inputs);
    self->settle_.emplace(inputs[plan.input_count]);
    self->in_slices_ = plan.waits.timeout >= 0 && inputs[plan.input_count + 1].ToBoolean();
    auto abort = Napi::Function::New(
        Env(), [aborted = self->aborted_](const Napi::CallbackInfo&) { *aborted = true; });

    if (!plan.waits.in_order || !Lines().count(self->LineKey())) self->Launch();
    if (plan.waits.in_order) Lines()[self->LineKey()].push_back(self.get());
    // It is freed when it ends.
    self.release();
    return abort;
  }

 private:
  // The calls that must keep their order, by receiver. The first of each line is under way.
  using Key = std::pair<void*, const char*>;
  static std::map<Key, std::deque<AwaitedCall*>>& Lines() {
    static auto& lines = *new std::map<Key, std::deque<AwaitedCall*>>;
    return lines;
  }
  Key LineKey() const { return {call_.receiver(), plan_.waits.in_order}; }

  void Launch() {
    StartThread([this] {
      CallFrame::Borrow(&frame_);
      in_slices_ ? RunInSlices() : call_.RunHere();
      CallFrame::Borrow(nullptr);
      g_idle_add_full(G_PRIORITY_DEFAULT, OnReturned, this, nullptr);
    });
  }

  void RunInSlices() {
    guint64& timeout = call_.argument(plan_.waits.timeout).v_uint64;
    for (guint64 left = timeout;;) {
      timeout = std::min(left, kSliceNanoseconds);
      gint64 start = g_get_monotonic_time();
      call_.RunHere();
      guint64 waited = (g_get_monotonic_time() - start) * 1000;
      GIArgument result = call_.result();
      bool is_empty = plan_.result.type.IsPointer() ? !result.v_pointer
                                                    : result.v_int32 == plan_.waits.timed_out;
      // The same result, given early, says that nothing will come, as at the end of a stream.
      if (!is_empty || waited < timeout / 2 || frame_.Failed()) return;
      if (left != kForever && (left -= std::min(left, std::max(waited, timeout))) == 0) return;
      if ((gave_up_ = *aborted_)) return;
    }
  }

  static gboolean OnReturned(gpointer data) {
    EnterJs([&] {
      std::unique_ptr<AwaitedCall> self(static_cast<AwaitedCall*>(data));
      if (self->plan_.waits.in_order) self->LaunchNextInLine();
      Napi::Value error = Env().Undefined(), outputs = error;
      try {
        if (self->frame_.Failed()) self->frame_.Raise(self->plan_.label);
        outputs = self->call_.Finish();
      } catch (const Napi::Error& thrown) {
        error = thrown.Value();
      }
      self->Settle(error, outputs);
    });
    return G_SOURCE_REMOVE;
  }

  void Settle(napi_value error, napi_value outputs) {
    settle_->Get().As<Napi::Function>().Call({error, outputs, Napi::Boolean::New(Env(), gave_up_)});
  }

  void LaunchNextInLine() {
    std::deque<AwaitedCall*>& line = Lines()[LineKey()];
    for (line.pop_front(); !line.empty(); line.pop_front()) {
      try {
        return line.front()->Launch();
      } catch (const Napi::Error& thrown) {
        std::unique_ptr<AwaitedCall>(line.front())->Settle(thrown.Value(), Env().Undefined());
      }
    }
    Lines().erase(LineKey());
  }

  const Plan& plan_;
  Arena arena_{Arena::kLasting};
  Call call_;
  CallFrame frame_{CallFrame::kElsewhere};
  std::optional<Reference> settle_;
  ProcessHold hold_;
  std::shared_ptr<std::atomic<bool>> aborted_ = std::make_shared<std::atomic<bool>>();
  bool in_slices_ = false, gave_up_ = false;
};

// Gives [name, object] of the running callback if a library's own thread called it.
Napi::Value DescribeCallback(const Napi::CallbackInfo&) {
  auto [label, subject] = CallbackOfLibraryThread();
  if (!label) return {};
  Napi::Array pair = Napi::Array::New(Env(), 2);
  pair.Set(0u, *label);
  pair.Set(1u, WrapObject(subject));
  return pair;
}

const Exports exports{{"invokeInThread", Throwing<AwaitedCall::Start>},
                      {"callbackOfLibraryThread", DescribeCallback}};

}  // namespace
}  // namespace gio
