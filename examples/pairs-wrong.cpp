// Counts the pairs whose sum is at least k. It passes the sample, but has a fault.
#include <algorithm>
#include <iostream>
#include <vector>

int main() {
  int n;
  long long k;
  std::cin >> n >> k;
  std::vector<long long> a(n);
  for (auto& x : a) std::cin >> x;
  std::sort(a.begin(), a.end());
  long long pairs = 0;
  for (long long x : a) {
    pairs += a.end() - std::lower_bound(a.begin(), a.end(), k - x);
    if (2 * x > k) pairs--;  // x is no partner of itself
  }
  std::cout << pairs / 2 << '\n';
}
