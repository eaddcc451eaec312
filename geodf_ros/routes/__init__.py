"""Free paths through clutter: the search, and shortening under the metric."""
