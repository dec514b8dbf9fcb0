#include "core/cluster/scan.h"

#include <algorithm>
#include <limits>
#include <tuple>

#include "core/base/disjoint_sets.h"
#include "core/base/tolerance.h"
#include "core/similarity/measures.h"

namespace ppimod {

namespace {

// A similarity exactly at epsilon counts. This is far above the rounding of a
// square root, and far below the gap between two ratios of degrees.
constexpr double kRounding = 1e-13;

constexpr Node kSeveral = std::numeric_limits<Node>::max();

// Each protein's cluster: kNoNode if it has none, kSeveral if more than one.
std::vector<Node> home_clusters(const NodeSets& clusters, Node node_count) {
  std::vector<Node> homes(node_count, kNoNode);
  for (Node index = 0; index < static_cast<Node>(clusters.size()); ++index) {
    for (const Node member : clusters[index]) {
      homes[member] = homes[member] == kNoNode ? index : kSeveral;
    }
  }
  return homes;
}

// Notes the clusters that outliers are next to, and makes hubs of them.
class HubMarker {
 public:
  explicit HubMarker(std::vector<Role>& roles)
      : roles_(roles), first_seen_(roles.size(), kNoNode) {}

  // Returns whether the protein is still an outlier.
  bool meets(Node node, Node home) {
    if (roles_[node] != Role::kOutlier) return false;
    if (home == kNoNode) return true;
    Node& first = first_seen_[node];
    if (first == kNoNode) first = home;
    if (home == first && home != kSeveral) return true;
    roles_[node] = Role::kHub;
    return false;
  }

 private:
  std::vector<Role>& roles_;
  std::vector<Node> first_seen_;
};

}  // namespace

Scan::Scan(const Graph& graph, Executor& executor)
    : graph_(graph),
      worker_(executor.caller()),
      similarities_(arc_similarities(graph, Similarity::kStructural, executor)),
      epsilon_(std::numeric_limits<double>::infinity()) {}

void Scan::select_edges(double epsilon) {
  if (epsilon == epsilon_) return;
  const double least = epsilon - kRounding;
  if (epsilon < epsilon_) {
    edges_.clear();
    for (Node node = 0; node < graph_.node_count(); ++node) {
      for (Arc arc = graph_.first_arc(node); arc < graph_.end_arc(node);
           ++arc) {
        if (similarities_[arc] >= least && node < graph_.target(arc)) {
          edges_.push_back({node, graph_.target(arc), similarities_[arc]});
        }
      }
      worker_.charge(graph_.degree(node));
    }
  } else {
    const auto fails = [&](const Edge& edge) {
      return edge.similarity < least;
    };
    edges_.erase(std::remove_if(edges_.begin(), edges_.end(), fails),
                 edges_.end());
  }
  epsilon_ = epsilon;
  similar_counts_.assign(graph_.node_count(), 1);
  for (const Edge& edge : edges_) {
    ++similar_counts_[edge.lower];
    ++similar_counts_[edge.higher];
  }
}

ScanResult Scan::run(const ScanOptions& options) {
  select_edges(options.epsilon);
  const Node size = graph_.node_count();
  const auto is_core = [&](Node node) {
    return similar_counts_[node] >= options.mu;
  };

  DisjointSets linked(size);
  for (const Edge& edge : edges_) {
    if (is_core(edge.lower) && is_core(edge.higher))
      linked.unite(edge.lower, edge.higher);
  }
  worker_.charge(edges_.size());

  ScanResult result{{}, std::vector<Role>(size, Role::kOutlier)};
  std::vector<Node> cluster_of(size, kNoNode);
  for (Node node = 0; node < size; ++node) {
    if (!is_core(node)) continue;
    result.roles[node] = Role::kCore;
    const Node root = linked.find(node);
    if (root == node) {
      cluster_of[node] = static_cast<Node>(result.modules.size());
      result.modules.emplace_back();
    }
    result.modules[cluster_of[node] = cluster_of[root]].push_back(node);
  }
  attach_borders(options, result.roles, cluster_of, result.modules);
  mark_hubs(result.modules, result.roles);
  arrange_sets(result.modules, options.min_size);
  return result;
}

void Scan::attach_borders(const ScanOptions& options, std::vector<Role>& roles,
                          const std::vector<Node>& cluster_of,
                          NodeSets& clusters) const {
  // A border, how unlike it a core is, and that core.
  std::vector<std::tuple<Node, std::int64_t, Node>> links;
  for (const Edge& edge : edges_) {
    const bool from_core = roles[edge.lower] == Role::kCore;
    if (from_core == (roles[edge.higher] == Role::kCore)) continue;
    links.emplace_back(from_core ? edge.higher : edge.lower,
                       -tie_key(edge.similarity),
                       from_core ? edge.lower : edge.higher);
  }
  std::sort(links.begin(), links.end());

  std::vector<std::size_t> core_counts;
  for (const NodeSet& cluster : clusters) core_counts.push_back(cluster.size());
  for (const auto& [border, distance, core] : links) {
    NodeSet& cluster = clusters[cluster_of[core]];
    const bool placed = roles[border] == Role::kBorder;
    if ((!placed || options.overlap) && cluster.back() != border)
      cluster.push_back(border);
    roles[border] = Role::kBorder;
  }
  for (std::size_t index = 0; index < clusters.size(); ++index) {
    NodeSet& cluster = clusters[index];
    const auto borders =
        cluster.begin() + static_cast<std::ptrdiff_t>(core_counts[index]);
    std::inplace_merge(cluster.begin(), borders, cluster.end());
  }
}

void Scan::mark_hubs(const NodeSets& clusters, std::vector<Role>& roles) const {
  if (clusters.size() < 2) return;
  const std::vector<Node> homes = home_clusters(clusters, graph_.node_count());
  std::size_t clustered_arcs = 0;
  for (const NodeSet& cluster : clusters) {
    for (const Node member : cluster) clustered_arcs += graph_.degree(member);
  }

  // The edges between clusters and the rest are read from the cheaper side.
  const bool from_clusters = clustered_arcs < graph_.arc_count() / 8;
  HubMarker marker(roles);
  for (Node node = 0; node < graph_.node_count(); ++node) {
    if ((homes[node] != kNoNode) != from_clusters) continue;
    for (const Node neighbour : graph_.neighbours(node)) {
      if (from_clusters) {
        marker.meets(neighbour, homes[node]);
      } else if (!marker.meets(node, homes[neighbour])) {
        break;
      }
    }
    worker_.charge(graph_.degree(node));
  }
}

}  // namespace ppimod
