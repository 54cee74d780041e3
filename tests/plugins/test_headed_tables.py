"""A problem that reads no tables says so, and takes no row of one for its sizes."""
import pytest
from support.models import Model


@pytest.mark.parametrize("problem, text", [
    ("tsp", "name,x,y\nA,0,0\nB,3,4\n"), ("tsp", "from;to;km\nA;B;5\n"),
    ("cvrp", "id,x (m),y (m),demand\n1,0,0,0\n2,3,4,1\n"),
    ("knapsack", "item,value,weight\n1,1,5\n2,7,4\n")])
def test_a_table_is_refused_by_name(grasp, problem, text):
    assert "this is a table with headings" in Model(grasp, problem).refusal(text)
