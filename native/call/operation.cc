// The one primitive beneath all async operations.
#include <algorithm>

#include "call/call.h"
#include "convert/wrappers.h"
#include "core/js-thread.h"
#include "loop/loop-bridge.h"

namespace gio {
namespace {

class Operation {
 public:
  Operation(const Plan& plan, Ending ending) : plan_(plan), ending_(ending), call_(plan, arena_) {}

  static napi_value Start(std::shared_ptr<Operation> self, napi_callback_info info) {
    const Plan& plan = self->plan_;
    Call& call = self->call_;
    call.LoadReceiver(info);
    Inputs inputs(info, plan.input_count);
    call.LoadInputs(inputs);
    // What needs no waiting, such as a buffered line, would be done in spite of an earlier abort.
    if (plan.effect == Plan::kChange && self->ending_ == Ending::kFinish)
      extension::throw_if_aborted(plan, call);

    auto ready = std::find_if(plan.params.begin(), plan.params.end(),
                              [](const Param& param) { return param.role == Param::kReady; });
    if (inputs[ready->input].IsFunction()) {
      if (ready->closure < 0)
        throw Napi::TypeError::New(Env(),
                                   plan.label + " is not supported: its callback has no user data");
      call.argument(ready - plan.params.begin()) =
          PointerArgument(reinterpret_cast<void*>(OnReady));
      call.argument(ready->closure) = PointerArgument(self.get());
      self->pending_.emplace(inputs[ready->input]);
      self->owned_by_c_ = self;
    }
    try {
      if (plan.effect == Plan::kNoEffect)
        call.RunChecked();
      else
        extension::start_with_effect(plan, call);
    } catch (const Napi::Error&) {
      // C refused the call, but may still call back, so the operation itself is not freed.
      self->pending_.reset();
      throw;
    }
    return call.Finish();
  }

 private:
  struct Pending {
    explicit Pending(napi_value function) : function(function) {}
    Reference function;
    ProcessHold hold;
  };

  static void OnReady(GObject* source, GAsyncResult* result, gpointer data) {
    EnterJs([&] {
      std::shared_ptr<Operation> self = std::move(static_cast<Operation*>(data)->owned_by_c_);
      if (self->pending_) self->End(source, result);
    });
  }

  void End(GObject* source, GAsyncResult* result) {
    for (const Mirror* mirror : call_.mirrors()) mirror->CopyToArray();
    const Reference& function = pending_->function;
    if (ending_ == Ending::kCallBack)
      return function.Call({WrapObject(source), WrapObject(G_OBJECT(result))});
    Napi::Value error, outputs = Env().Undefined();
    try {
      error = Finish(source, result, outputs);
    } catch (const Napi::Error& thrown) {
      error = thrown.Value();
    }
    function.Call({error.IsEmpty() ? Env().Undefined() : error, outputs});
  }

  // Returns the error: throwing it in C++ would cost more than the whole operation.
  Napi::Value Finish(GObject* source, GAsyncResult* result, Napi::Value& outputs) {
    const Plan& plan = *plan_.finish;
    Arena arena;
    Call finish(plan, arena);
    if (plan.receiver) finish.SetReceiver(plan_.receiver ? call_.receiver() : source);
    finish.PrepareOutputs();
    // The result is the last input. Any before it repeat the operation's first arguments.
    for (size_t i = 0; i < plan.params.size(); i++) {
      if (plan.params[i].input < 0) continue;
      bool is_last = plan.params[i].input + 1u == plan.input_count;
      finish.argument(i) = is_last ? PointerArgument(result) : call_.argument(i);
    }
    finish.RunChecked();
    Napi::Value error = finish.TakeError();
    if (error.IsEmpty()) outputs = finish.Finish(plan.drops_success);
    return error;
  }

  const Plan& plan_;
  Ending ending_;
  Arena arena_{Arena::kLasting};
  Call call_;
  std::optional<Pending> pending_;
  std::shared_ptr<Operation> owned_by_c_;
};

}  // namespace

napi_value StartOperation(const Plan& plan, napi_callback_info info, Ending ending) {
  return Operation::Start(std::make_shared<Operation>(plan, ending), info);
}

}  // namespace gio
