"""The local page without a browser, and a schedule to give it."""

import html
import io
import json
import re

from rccheck.app.server import create_app

HEADER = "id,b (in),h (in),bottom_bars,top_bars,stirrups,fc,fy,cover,Mu,Vu\n"
SOUND = HEADER + "B1,12,24,3#8,2#5,#4@10,4000,60000,1.5,150,40\n"
# Three #8 at d = 21.5 in give phi Mn = 0.9 x 142.2 x (21.5 - 1.74) / 12 = 211 kip-ft.
WEAK = SOUND + "B2,12,24,3#8,2#5,#4@10,4000,60000,1.5,250,40\n"


class Client:
    """Sends what the page's forms send, and gives the text of the page that follows."""

    def __init__(self, folder):
        app = create_app(folder)
        self.folder, self.http, self.own = folder, app.test_client(), app.extensions["workspace"]

    def get(self, path, **values):
        return self._shown(self.http.get(path, query_string=values or None, follow_redirects=True))

    def post(self, path, data=(), **values):
        digest = re.search(r'name="digest" value="(\w+)"', getattr(self, "source", ""))
        form = {"version": self.own.project.version, "digest": digest[1] if digest else ""}
        answer = self.http.post(
            path, data=form | dict(data), query_string=values, follow_redirects=True
        )
        return self._shown(answer)

    def upload(self, name, content, **form):
        content = content.encode() if isinstance(content, str) else content
        return self.post("/files", {"files": (io.BytesIO(content), name), **form})

    def answer(self, answers):
        return self.post("/questions", {json.dumps(keys): text for keys, text in answers.items()})

    @property
    def asked(self):
        names = re.findall(r'name="(\[.*?\])"', self.source)
        return [tuple(json.loads(html.unescape(name))) for name in names]

    def _shown(self, answer):
        while "data-progress" in answer.text:
            self.own.latest.ended.wait()
            answer = self.http.get(answer.request.full_path, follow_redirects=True)
        assert answer.status_code == 200
        self.source = answer.text
        text = " ".join(html.unescape(re.sub(r"<[^>]*>", " ", answer.text)).split())
        assert "fault of its own" not in text
        return text
