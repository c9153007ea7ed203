// The calls from JavaScript into the addon that have not returned yet.
#pragma once

#include <node_api.h>

namespace gio {

class NativeCall {
 public:
  explicit NativeCall(napi_callback_info info) : info(info), outer(innermost_) {
    innermost_ = this;
  }
  NativeCall(const NativeCall&) = delete;
  ~NativeCall() { innermost_ = outer; }

  // Null when C called JavaScript from the event loop.
  static const NativeCall* Innermost() { return innermost_; }

  const napi_callback_info info;
  const NativeCall* const outer;

 private:
  static inline const NativeCall* innermost_ = nullptr;
};

}  // namespace gio
