BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE conversations (
	id VARCHAR(32) NOT NULL, 
	title TEXT NOT NULL, 
	language VARCHAR(2) NOT NULL, 
	turn_count INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "conversations" VALUES('97e7d9027ddb9b1ea0064a74f4e17709','how much oil in a BG 166?','en',1,'2026-12-24 23:31:44.773495','2026-12-24 23:31:44.773495');
INSERT INTO "conversations" VALUES('f18d23b6ef31838486e8cd49f0a9a78a','Bevel gearbox 2:1, 1500 rpm in, medium overloads, 60 starts/h, 16 h a day','en',1,'2026-12-24 23:31:45.324811','2026-12-24 23:31:45.324811');
CREATE TABLE documents (
	name TEXT NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	size_bytes INTEGER NOT NULL, 
	public BOOLEAN NOT NULL, 
	chunks INTEGER NOT NULL, 
	recognised_as TEXT, 
	data BLOB NOT NULL, 
	PRIMARY KEY (name)
);
CREATE TABLE handovers (
	id VARCHAR(32) NOT NULL, 
	conversation_id VARCHAR(32) NOT NULL, 
	turn INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	contact TEXT NOT NULL, 
	note TEXT NOT NULL, 
	status VARCHAR(4) NOT NULL, 
	created_at DATETIME NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(conversation_id) REFERENCES conversations (id) ON DELETE CASCADE
);
CREATE TABLE turns (
	conversation_id VARCHAR(32) NOT NULL, 
	number INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	status VARCHAR(20) NOT NULL, 
	vote VARCHAR(4), 
	question_key VARCHAR(64) NOT NULL, 
	input_tokens INTEGER NOT NULL, 
	output_tokens INTEGER NOT NULL, 
	message TEXT NOT NULL, 
	edits TEXT NOT NULL, 
	state TEXT NOT NULL, 
	reply TEXT NOT NULL, 
	PRIMARY KEY (conversation_id, number), 
	FOREIGN KEY(conversation_id) REFERENCES conversations (id) ON DELETE CASCADE
);
INSERT INTO "turns" VALUES('97e7d9027ddb9b1ea0064a74f4e17709',1,'2026-12-24 23:31:44.773495','answered','up','02031c19446a51ba72d5fb4604e257532678843474ac5f30f3b502bb0777c214',0,0,'how much oil in a BG 166?','{}','{"format":1,"language":"en","in_imperial":false,"given":{"lubricant":{"value":"oil","words":"oil","unit":null,"origin":"user"},"family":{"value":"bg","words":"","unit":null,"origin":"user"},"size":{"value":"BG 166","words":"","unit":null,"origin":"user"},"topic":{"value":"quantity","words":"","unit":null,"origin":"user"}},"settled":{},"tasks":[{"intent":"lubrication","tool":null,"properties":[],"question":""}],"sizing":null,"asked":[],"candidates":[],"unplaced":null}','{"conversation_id":"97e7d9027ddb9b1ea0064a74f4e17709","turn":1,"status":"answered","language":"en","text":"BG 166 takes **1.1 l** of oil [1].\n\n**Please note**\n- The listed oil quantity in litres is only a guide. Fill by the oil level, not by volume [2].\n- On oil-lubricated units the breather plug comes loose: fit it at the highest point after mounting and before start-up. Filler, drain and level plugs are already in place, set for the mounting position in the order code [3].","figures":[{"start":0,"end":6,"origin":"name","value":null,"unit":null,"citation":null,"reason":null,"trace":null},{"start":15,"end":20,"origin":"catalog","value":1.1,"unit":"l","citation":1,"reason":null,"trace":0}],"citations":[{"document":"servomech-bg","section":"Lubrication and maintenance","lines":[1389,1389],"page":null,"excerpt":"Lubricant quantity: size: BG 166; grease: 1; oil: 1.1","table":"bg.lubricant_quantity","quoted":false},{"document":"servomech-bg","section":"Lubrication and maintenance","lines":[1395,1395],"page":null,"excerpt":"The listed oil quantity in litres is only a guide. Fill by the oil level, not by volume.","table":null,"quoted":false},{"document":"servomech-bg","section":"Lubrication and maintenance","lines":[1377,1377],"page":null,"excerpt":"On oil-lubricated units the breather plug comes loose: fit it at the highest point after mounting and before start-up. Filler, drain and level plugs are already in place, set for the mounting position in the order code.","table":null,"quoted":false},{"document":"servomech-bg","section":"Lubrication and maintenance","lines":[1489,1489],"page":null,"excerpt":"On oil-lubricated units the breather plug comes loose: fit it at the highest point after mounting and before start-up. Filler, drain and level plugs are already in place, set for the mounting position in the order code.","table":null,"quoted":false}],"verdict":null,"recommendation":null,"tool_calls":[{"name":"bg_lubrication","arguments":{"lubricant":"oil","size":"BG 166","topic":"quantity"},"result":{"status":"answered","headline":{"key":"bg.takes_oil","args":{"size":"BG 166","oil":{"value":1.1,"unit":"l","origin":"catalog","name":"oil_quantity","source":{"document":"servomech-bg","section":"Lubrication and maintenance","lines":[1389,1389],"table":"bg.lubricant_quantity"},"working":null}}}}}],"planner":"built-in","usage":null,"blocks":[{"kind":"lead","start":0,"end":34},{"kind":"warnings","start":36,"end":372}],"traces":[{"label":"oil quantity","symbol":"","text":"1.1 l","origin":"catalog","words":null,"row":{"title":"Lubricant quantity","header":["size","grease","oil"],"entries":["BG 166","1","1.1"],"column":2},"formula":[],"reason":null,"citation":1}],"checks":[],"inputs":[],"questions":[],"plots":[]}');
INSERT INTO "turns" VALUES('f18d23b6ef31838486e8cd49f0a9a78a',1,'2026-12-24 23:31:45.324811','needs_input',NULL,'c9cf97cf1474e9787c9672baeef5157ebe28a03fb472f56cb29f5744909d4e90',0,0,'Bevel gearbox 2:1, 1500 rpm in, medium overloads, 60 starts/h, 16 h a day','{}','{"format":1,"language":"en","in_imperial":false,"given":{"load":{"value":"moderate","words":"medium overloads","unit":null,"origin":"user"},"ratio":{"value":2.0,"words":"2:1","unit":null,"origin":"user"},"input_speed_rpm":{"value":1500.0,"words":"1500 rpm","unit":null,"origin":"user"},"starts_per_hour":{"value":60.0,"words":"60","unit":null,"origin":"user"},"hours_per_day":{"value":16.0,"words":"16 h","unit":null,"origin":"user"},"family":{"value":"bg","words":"","unit":null,"origin":"user"}},"settled":{},"tasks":[{"intent":"size","tool":null,"properties":[],"question":""}],"sizing":{"intent":"size","tool":null,"properties":[],"question":""},"asked":["output_torque_nm"],"candidates":[],"unplaced":null}','{"conversation_id":"f18d23b6ef31838486e8cd49f0a9a78a","turn":1,"status":"needs_input","language":"en","text":"To go on I need: output torque.\n\n**Understood:** load type moderate shocks; ratio 2; input speed 1500 rpm; starts or cycles per hour 60/h; hours per day 16 h/day.","figures":[{"start":82,"end":83,"origin":"user","value":2.0,"unit":"","citation":null,"reason":null,"trace":0},{"start":97,"end":105,"origin":"user","value":1500.0,"unit":"rpm","citation":null,"reason":null,"trace":1},{"start":133,"end":137,"origin":"user","value":60.0,"unit":"/h","citation":null,"reason":null,"trace":2},{"start":153,"end":161,"origin":"user","value":16.0,"unit":"h/d","citation":null,"reason":null,"trace":3}],"citations":[],"verdict":null,"recommendation":null,"tool_calls":[{"name":"bg_select","arguments":{"load":"moderate","ratio":2.0,"input_speed_rpm":1500.0,"starts_per_hour":60.0,"hours_per_day":16.0},"result":{"status":"needs_input","headline":{"key":"ask_for","args":{"slots":[{"key":"label.output_torque_nm"}]}},"missing":[{"slot":"output_torque_nm"}]}}],"planner":"built-in","usage":null,"blocks":[{"kind":"lead","start":0,"end":31},{"kind":"understood","start":33,"end":162}],"traces":[{"label":"ratio","symbol":"","text":"2","origin":"user","words":"2:1","row":null,"formula":[],"reason":null,"citation":null},{"label":"input speed","symbol":"","text":"1500 rpm","origin":"user","words":"1500 rpm","row":null,"formula":[],"reason":null,"citation":null},{"label":"starts or cycles per hour","symbol":"","text":"60/h","origin":"user","words":"60","row":null,"formula":[],"reason":null,"citation":null},{"label":"hours per day","symbol":"","text":"16 h/day","origin":"user","words":"16 h","row":null,"formula":[],"reason":null,"citation":null}],"checks":[],"inputs":[{"slot":"load","label":"load type","value":"moderate","unit":null,"options":[{"value":"uniform","label":"uniform"},{"value":"moderate","label":"moderate shocks"},{"value":"heavy","label":"heavy shocks"}]},{"slot":"ratio","label":"ratio","value":2.0,"unit":"","options":[]},{"slot":"input_speed_rpm","label":"input speed","value":1500.0,"unit":"rpm","options":[]},{"slot":"starts_per_hour","label":"starts or cycles per hour","value":60.0,"unit":"/h","options":[]},{"slot":"hours_per_day","label":"hours per day","value":16.0,"unit":"h/day","options":[]}],"questions":[{"slot":"output_torque_nm","label":"output torque","value":null,"unit":"Nm","options":[]}],"plots":[]}');
CREATE INDEX ix_conversations_updated_at ON conversations (updated_at);
CREATE INDEX ix_turns_vote ON turns (vote);
CREATE INDEX ix_turns_status ON turns (status);
CREATE INDEX ix_handovers_status ON handovers (status);
CREATE INDEX ix_handovers_conversation_id ON handovers (conversation_id);
COMMIT;
