// One remote address of a shared UDP socket, as a GDatagramBased for a DTLS connection to use.
#pragma once

#include <netinet/in.h>

#include <deque>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/runtime.h"

namespace gio {

// The way back to a peer. It is empty on a connected socket.
struct ReturnPath {
  sockaddr_in6 address{};
  socklen_t address_size = 0;
  // Names the local address that the peer wrote to, which it expects answers from.
  alignas(cmsghdr) char control[CMSG_SPACE(sizeof(in6_pktinfo))]{};
  size_t control_size = 0;
};

// Handshakes use it from Gio's threads; the port feeds it from the JavaScript thread.
class DatagramPeer {
 public:
  static OwnedObject<> New(int fd, const ReturnPath& path);
  static DatagramPeer& Of(void* object);

  void Deliver(std::string_view datagram);
  // Makes receiving fail with this errno, once the queue is empty.
  void Fail(int code);
  // After this, the socket is not touched again.
  void Close();

  int Send(GOutputMessage& message, bool may_lose, GError** error);
  int Receive(GInputMessage& message, GError** error);
  GIOCondition Check(GIOCondition wanted);
  // An eventfd to signal when Check may have changed.
  void AddWaiter(int waiter);
  void RemoveWaiter(int waiter);

  // For the JavaScript thread only.
  std::optional<Reference> listener;
  std::string client_random;

 private:
  void Wake();

  std::mutex mutex_;
  int fd_ = -1;
  int failure_ = 0;
  ReturnPath path_;
  std::deque<std::string> queue_;
  size_t queued_bytes_ = 0;
  std::vector<int> waiters_;
};

}  // namespace gio
