# Two things that may touch. Each is an obstacle's name or a link's.

string first
string second
