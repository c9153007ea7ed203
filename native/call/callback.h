// The one callback marshaller: a call from C into JavaScript, for callbacks, closures, signals
// and virtual methods.
#pragma once

#include <functional>

#include "call/plan.h"
#include "convert/bytes.h"
#include "convert/wrappers.h"

namespace gio {

// Lives inside EnterJs.
class Callback {
 public:
  // `args` are the C arguments without the receiver; `error` is the GError** of a throwing plan.
  Callback(const Plan& plan, GIArgument* args, GError** error = nullptr)
      : plan_(plan), args_(args), error_(error) {}

  // Calls the function and writes its outputs. What it throws goes to the GError if there is one,
  // and to the caller otherwise.
  GIArgument Run(const Napi::Value& function, napi_value self) {
    return Complete([&] { return Start(function, self); });
  }

  // The halves of Run. `outcome` returns what the function returned, or throws what it threw.
  Napi::Value Start(const Napi::Value& function, napi_value self);
  GIArgument Complete(const std::function<Napi::Value()>& outcome);
  void EndLoans() { loan_.End(); }

  // What C gets from a function that failed or never ran. It clears the outputs too.
  static GIArgument Fail(const Plan& plan, GIArgument* args);

 private:
  Napi::Value InputToJs(size_t index);
  Napi::Value BufferToJs(size_t index);
  gssize LengthOf(const Type& array);
  GIArgument WriteOutputs(const Napi::Value& returned, Arena& arena);
  GIArgument ResultToC(const Napi::Value& value, Arena& arena, gssize* length);
  void CheckResult(GIArgument result, const Napi::Value& value);
  void WriteOutput(size_t index, GIArgument value);

  const Plan& plan_;
  GIArgument* args_;
  GError** error_;
  Loan loan_;
  std::vector<std::shared_ptr<Mirror>> buffers_;
  std::shared_ptr<void> duration_;
};

// Wraps args[index] with its user data. `buffers` are copied to C before a ready callback runs.
// `call` lives for as long as the call that passed the callback.
Napi::Value WrapCFunction(const Param& param, const GIArgument* args, size_t index,
                          const std::vector<std::shared_ptr<Mirror>>& buffers,
                          const std::shared_ptr<void>& call);

namespace extension {
// What C gets in place of zero, for flags or a lent object, from a function that gave no result.
inline GIArgument (*failure_result)(GType gtype);
}  // namespace extension

}  // namespace gio
