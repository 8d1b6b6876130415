from assistant.reply import Reply
from assistant.storage.conversations import new_id
from index.store import DocumentRecord, digest_of


def add_turn(store, message, conversation_id=None, turn=1, edits=None, **fields):
    """Stores a turn and gives its conversation's id."""
    conversation_id = conversation_id or new_id()
    usual = {"status": "answered", "language": "en", "text": "Yes.", "figures": [], "citations": []}
    reply = Reply(conversation_id=conversation_id, turn=turn, **usual | fields)
    store.conversations.append(message, edits or {}, reply, f'{{"after": {turn}}}')
    return conversation_id


def add_document(documents, name, data, public=False):
    record = DocumentRecord(
        name=name, digest=digest_of(data), size_bytes=len(data), public=public, chunks=1
    )
    documents.put(record, data)
    return record
