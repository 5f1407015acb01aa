"""Prints the seconds that each class's tests took, longest first, from xunit's XML results."""
import sys
from collections import Counter
from xml.etree import ElementTree

seconds = Counter()
for results in sys.argv[1:]:
    for test in ElementTree.parse(results).iter("test"):
        seconds[test.get("type").removeprefix("FleetCorrosion.")] += float(test.get("time"))

for name, total in seconds.most_common():
    print(f"{total:7.1f}  {name}")
