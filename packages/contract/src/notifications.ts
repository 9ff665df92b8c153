export interface NotificationInput {
  title: string;
  body?: string;
  /** `active` also shows a toast; `passive` only counts on the bell. */
  urgency: 'passive' | 'active';
  /** Where a click leads: a path in the fort, such as `/chat/general`. */
  route?: string;
}

export interface StoredNotification extends NotificationInput {
  id: string;
  /** The service that raised it. */
  service: string;
  /** ISO 8601. */
  createdAt: string;
  read: boolean;
}

/** The answer of `GET /forts/{f}/_/notifications`, newest first. */
export interface NotificationsResponse {
  notifications: StoredNotification[];
  /** Unread notifications of services that are not muted. */
  unread: number;
  /** Names of muted services. */
  muted: string[];
}
