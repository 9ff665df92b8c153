export { deliverNotifications } from './delivery.ts';
export { notificationRoutes } from './routes.ts';
