"""A reader of JUnit that drops the message attribute, as GitLab does, loses nothing."""

import xml.etree.ElementTree as ET

from helpers import made_up_run, results_file, tool


def test_the_text_of_an_element_starts_with_its_message():
    outcomes = {"new": "fail", "known": "fail", "crashed": "error", "absent": "unsupported"}
    made_up = made_up_run(outcomes, reason="It went so.", answer="It gave 7.", program="int i;")
    made_up["cases"][1] |= {"expected": True, "entry_reason": "Our bug 12."}
    xml = tool("report", results_file("r.json", made_up), "--format=junit", status=2).stdout
    texts = {}
    for case in ET.fromstring(xml).iter("testcase"):
        [element] = case
        assert element.text.startswith(element.get("message"))
        texts[case.get("name")] = element.text
    assert texts.keys() >= outcomes.keys()
    assert "Our bug 12." in texts["known"] and "It gave 7." in texts["known"]
    assert "It gave 7." in texts["new"] and "int i;" in texts["new"]
