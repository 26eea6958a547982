/** The pixels after which a press is a drag: Qt's `startDragDistance`. */
export const DRAG_DISTANCE = 10;
